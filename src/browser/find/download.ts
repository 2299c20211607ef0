import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { packagePath } from '../../common/package-root.js';
import { OS } from '../../system/os/current.js';
import { OwnedProcess } from '../../system/owned-process.js';
import { removeFolder } from '../../system/temporary-folder.js';

const DOWNLOAD_LIMIT = 10 * 60_000;

export interface Wanted {
  part: 'browser' | 'driver';
  name: 'chrome' | 'firefox';
  version?: string;
}

// In a process of its own, a download can be stopped, and cannot print or throw into the run.
const SCRIPT = `
const [part, browserName, browserVersion, cacheDir] = process.argv.slice(1);
import('@wdio/utils/node')
  .then((wdio) => wdio[part === 'browser' ? 'setupBrowser' : 'setupDriver']({ cacheDir }, [{ browserName, browserVersion: browserVersion || undefined }]))
  .then(([{ executablePath }]) => console.log('\\nspec-run got ' + executablePath))
  .catch((error) => console.log('\\nspec-run failed ' + (error.message || error.code)));`;

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache'), 'spec-run');
}

/** A note holds the path of a program that was downloaded. */
function notesOn({ part, name }: Wanted): { note: string; program: string; major: number }[] {
  const names = existsSync(cacheFolder()) ? readdirSync(cacheFolder()) : [];
  return names
    .filter((each) => each.startsWith(`${name}-${part}-`) && each.endsWith('.txt'))
    .map((each) => join(cacheFolder(), each))
    .map((note) => ({ note, program: readFileSync(note, 'utf8') }))
    .map((each) => ({ ...each, major: majorOf(each.program.slice(cacheFolder().length)) }));
}

function majorOf(text: string): number {
  return Number(/(\d+)(?:\.\d+){3}/.exec(text)?.[1]);
}

/** What an earlier download left, found without the network. A driver fits every browser of its own major version. */
export function downloaded(wanted: Wanted): string | undefined {
  const fitting = notesOn(wanted).filter(
    ({ major }) => wanted.version === undefined || major === majorOf(wanted.version),
  );
  return fitting.map(({ program }) => program).find(OS.isProgram);
}

/** Browsers only get newer, so an older driver will not be wanted again. */
async function removeOlder(wanted: Wanted): Promise<void> {
  for (const { note, program } of notesOn(wanted).filter(({ major }) => major < majorOf(wanted.version ?? ''))) {
    const [folder = ''] = relative(cacheFolder(), program).split(sep);
    rmSync(note, { force: true });
    if (folder.startsWith(`${wanted.name}-${wanted.part}-`))
      await removeFolder(join(cacheFolder(), folder)).catch(() => {});
  }
}

/** The program's path, by WebdriverIO's download. Throws with the reason. */
export async function download(wanted: Wanted): Promise<string> {
  const earlier = downloaded(wanted);
  if (earlier) return earlier;
  if (process.env.SPEC_RUN_NO_DOWNLOAD) throw new Error('SPEC_RUN_NO_DOWNLOAD is set');
  const { part, name, version = '' } = wanted;
  console.error(
    `No ${name} ${part}${version && ` for version ${version}`} was found. Trying to download one into ${cacheFolder()} ...`,
  );
  mkdirSync(cacheFolder(), { recursive: true });
  // Several workers may be here at once.
  const folder = mkdtempSync(join(cacheFolder(), `${name}-${part}-`));
  const options = { cwd: packagePath(), env: { WDIO_LOG_LEVEL: 'silent' } };
  const downloader = new OwnedProcess(process.execPath, ['-e', SCRIPT, part, name, version, folder], options);
  const [, outcome, detail = 'it did not finish'] =
    (await downloader.printed(/^spec-run (got|failed) (.*)\n/m, DOWNLOAD_LIMIT)) ?? [];
  await downloader.stop();
  if (outcome !== 'got') {
    await removeFolder(folder);
    throw new Error(detail);
  }
  writeFileSync(join(cacheFolder(), `${name}-${part}-${version || 'any'}.txt`), detail);
  await removeOlder(wanted);
  return detail;
}
