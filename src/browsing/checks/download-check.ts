import type { Download } from '../../browser/browser.js';
import { decodeText } from '../../common/decode.js';
import { StepFailure } from '../../common/errors.js';
import { quote, quoteAll, shorten } from '../../common/wording.js';
import { notYet, type Wait } from '../query/wait.js';
import { untilDownloadsArrive } from '../settle/downloads.js';

const LONGEST_SHOWN = 300;

/** The latest download of that name, once it is whole. */
export async function untilDownloaded(wait: Wait, name: string): Promise<Download> {
  const userSession = await wait.browserState.userSession();
  const { user } = userSession;
  await untilDownloadsArrive(wait.browserState, userSession);
  wait.restart();
  return wait.poll(async () => {
    const all = await user.downloads();
    // A browser numbers a second file of the same name.
    const found = all.findLast((file) =>
      [file.name, file.name.replace(/ ?\(\d+\)(?=(\.\w+)*$)/, '')].some(
        (spelling) => spelling.normalize() === name.normalize(),
      ),
    );
    const others =
      all.length > 0 ? `Downloaded so far: ${quoteAll(all.map((file) => file.name))}.` : 'Nothing has been downloaded.';
    return found ?? notYet(`The file ${quote(name)} has not been downloaded. ${others}`);
  });
}

/** With no `part`, the file is not read, so it may have any size. */
export async function expectDownload(wait: Wait, name: string, part?: string): Promise<void> {
  const download = await untilDownloaded(wait, name);
  if (part === undefined) return;
  const text = decodeText(await download.read());
  if (text.normalize().includes(part.normalize())) return;
  const start = `It ${text.length > LONGEST_SHOWN ? 'begins' : 'holds'}: ${shorten(text, LONGEST_SHOWN + 1)}`;
  throw new StepFailure(
    `The file ${quote(name)} should contain ${quote(part)}, but does not.\n${text.includes('\0') ? 'It is not a text file.' : start}`,
  );
}
