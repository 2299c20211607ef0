import { dirname } from 'node:path/posix';
import { packagePath } from '../../common/package-root.js';
import type { Download } from '../browser.js';
import { type DownloadFolder, type FileExchange, finishedDownloads, refuseLargeDownload } from '../files.js';
import type { BidiConnection } from './connection.js';

/** Any file will do: sending one is the only way to be given a folder, which lasts as long as the session. */
const MARKER = 'spec-run.js';

const NEW_CHOOSER = `(() => {
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  input.chosen = new Promise((done) => (input.onchange = () => done([...input.files])));
  document.body.replaceChildren(input);
  return (window.chooser = input);
})()`;
const LIST = `chooser.chosen.then((files) => JSON.stringify(files.sort((a, b) => a.lastModified - b.lastModified).map((file) => [file.name, file.size])))`;
const read = (name: string): string => `chooser.chosen.then((files) => new Promise((done, fail) => {
  const reader = Object.assign(new FileReader(), { onload: () => done(reader.result), onerror: () => fail(reader.error) });
  reader.readAsDataURL(files.find((file) => file.name === ${JSON.stringify(name)}));
}))`;

type Evaluation = { result?: { value: string; sharedId: string }; exceptionDetails?: { text: string } };

/**
 * A Grid's own download folder serves only Chromium's default user. So each of our users gets a folder on the node,
 * and it is read through a folder chooser in the blank tab that the session began with.
 */
export async function withRemoteDownloads(files: FileExchange, connection: BidiConnection): Promise<FileExchange> {
  const { contexts } = await connection.ask<{ contexts: { context: string }[] }>('browsingContext.getTree', {});
  const context = contexts[0]?.context;
  let queue: Promise<unknown> = Promise.resolve();

  async function evaluate(expression: string): Promise<NonNullable<Evaluation['result']>> {
    const params = { expression, target: { context }, awaitPromise: true };
    const { result, exceptionDetails } = await connection.ask<Evaluation>('script.evaluate', params);
    if (!result) throw new Error(exceptionDetails?.text);
    return result;
  }

  function inFolder(folder: string, expression: string): Promise<string> {
    const answer = queue.then(async () => {
      const { sharedId } = await evaluate(NEW_CHOOSER);
      await connection.ask('input.setFiles', { context, element: { sharedId }, files: [folder] });
      return (await evaluate(expression)).value;
    });
    queue = answer.catch(() => {});
    return answer;
  }

  function newDownloadFolder(): DownloadFolder {
    // Where the Grid takes no files, downloads are left to it.
    const path = files.send(packagePath('bin', MARKER)).then(
      (file) => dirname(file.replaceAll('\\', '/')),
      () => undefined,
    );
    const list = async (): Promise<Download[]> => {
      const folder = await path;
      if (!folder) return files.newDownloadFolder().list();
      const listed = (JSON.parse(await inFolder(folder, LIST)) as [string, number][]).filter(
        ([name]) => name !== MARKER,
      );
      const contents = async (name: string, size: number): Promise<Buffer> => {
        refuseLargeDownload(name, size, 'on a Grid');
        return Buffer.from((await inFolder(folder, read(name))).split(',')[1] ?? '', 'base64');
      };
      return finishedDownloads(listed.map(([name, size]) => ({ name, read: () => contents(name, size) })));
    };
    return { path, list, remove: async () => {} };
  }

  return { send: files.send, newDownloadFolder };
}
