import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserSession } from '../../browsing/session.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { REPORT_FOLDER } from '../../report/formats.js';
import type { Job } from '../worker/protocol.js';

/** Such as `cart-14.png`. Where scenarios share the step, or one is retried, the name says which. `step` counts from 1. */
export function screenshotName({ scenario, attempt }: Job, step: number, earlierInStep = 0): string {
  const written = scenario.steps[step - 1];
  const feature = scenario.pickle.uri.replace(/^features\/|\.feature$/gi, '').replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  const lines = [
    written?.line,
    (written?.shared ?? true) && scenario.line,
    earlierInStep > 0 && `check-${earlierInStep + 1}`,
  ].filter(Boolean);
  return `${[feature.replace(/^-/, '').slice(-60), ...lines].join('-')}${attempt > 0 ? `-retry-${attempt}` : ''}.png`;
}

/** Attaches what the browser shows, and gives the message with the screenshot's path. */
export async function withEvidence(
  message: string,
  session: BrowserSession,
  { attach }: ScenarioContext,
  file: { root: string; name: string },
): Promise<string> {
  const evidence = await session.evidence();
  if (!evidence) return message;
  const { screenshot, url, source, console: logged, requests } = evidence;
  if (screenshot) attach(screenshot, 'image/png', 'Screenshot');
  if (url) attach(url, 'text/plain', 'Address');
  if (logged.length > 0) attach(logged.join('\n'), 'text/plain', 'Console errors');
  if (requests.length > 0) attach(requests.join('\n'), 'text/plain', 'Failed requests');
  // As plain text, so that no viewer runs the page's scripts.
  if (source) attach(source, 'text/plain', 'Page source');
  if (!screenshot || !save(screenshot, file)) return message;
  return `${message}${/(^|\n)Waited .*$/.test(message) ? ' ' : '\n'}Screenshot: ${REPORT_FOLDER}/${file.name}`;
}

function save(screenshot: Buffer, { root, name }: { root: string; name: string }): boolean {
  try {
    mkdirSync(join(root, REPORT_FOLDER), { recursive: true });
    writeFileSync(join(root, REPORT_FOLDER, name), screenshot);
    return true;
  } catch {
    // It is in the report all the same, and writing that says what is wrong with the folder.
    return false;
  }
}
