import type { Download } from '../../browser/browser.js';
import { decodeText } from '../../common/decode.js';
import { StepFailure } from '../../common/errors.js';
import { quote, quoteAll, shorten } from '../../common/wording.js';
import { notYet, type Wait } from '../query/wait.js';
import { untilDownloadsArrive } from '../settle/downloads.js';
import type { UserSession } from '../user-session.js';
import { DownloadFinder } from './download-finder.js';

const LONGEST_SHOWN = 300;

const finders = new WeakMap<UserSession, DownloadFinder>();

export interface DownloadOptions {
  /** Only that some such file has arrived matters, not which. */
  anyOne?: boolean;
  /** A download that has begun and never arrived is a failure, since it may be the one that is meant. */
  strict?: boolean;
}

/** The latest download of that name, once it is whole. */
export async function untilDownloaded(wait: Wait, name: string, options: DownloadOptions = {}): Promise<Download> {
  const userSession = await wait.browserState.userSession();
  const finder = finders.get(userSession) ?? finders.set(userSession, new DownloadFinder()).get(userSession)!;
  const allArrived = await untilDownloadsArrive(wait.browserState, userSession);
  wait.restart();
  const download = await wait.poll(async () => {
    const all = await userSession.user.downloads();
    const others =
      all.length > 0 ? `Downloaded so far: ${quoteAll(all.map((file) => file.name))}.` : 'Nothing has been downloaded.';
    return (
      finder.find(all, name, options.anyOne) ?? notYet(`The file ${quote(name)} has not been downloaded. ${others}`)
    );
  });
  if (allArrived || !options.strict) return download;
  throw new StepFailure(
    `A download has begun and has not arrived, so ${quote(download.name)} may be an older file than the one that is meant.\nIf it is only slow, end the step in: within 60 seconds`,
  );
}

/** With no `part`, the file is not read, so it may have any size. */
export async function expectDownload(wait: Wait, name: string, part?: string): Promise<void> {
  const download = await untilDownloaded(wait, name, { anyOne: part === undefined });
  if (part === undefined) return;
  const text = decodeText(await download.read());
  if (text.normalize().includes(part.normalize())) return;
  const start = `It ${text.length > LONGEST_SHOWN ? 'begins' : 'holds'}: ${shorten(text, LONGEST_SHOWN + 1)}`;
  throw new StepFailure(
    `The file ${quote(name)} should contain ${quote(part)}, but does not.\n${text.includes('\0') ? 'It is not a text file.' : start}`,
  );
}
