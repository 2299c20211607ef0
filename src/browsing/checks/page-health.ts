// Checks that a page has come whole: its status, its images, its scripts.
import { StepFailure } from '../../common/errors.js';
import { plural } from '../../common/wording.js';
import type { PageFacts, Read } from '../../in-page/protocol.js';
import { NotYet, notYet, type Wait } from '../query/wait.js';
import { NO_PAGE, withForeignFrames } from './page-check.js';

const MOST_LISTED = 10;

function listed(lines: readonly string[]): string {
  const distinct = [...new Set(lines)];
  const rest = distinct.length > MOST_LISTED ? [`and ${distinct.length - MOST_LISTED} more`] : [];
  return [...distinct.slice(0, MOST_LISTED), ...rest].map((line) => `\n  ${line.replaceAll('\n', '\n  ')}`).join('');
}

export async function expectStatus(wait: Wait, wanted: number): Promise<void> {
  await wait.until<PageFacts, true>({
    path: [],
    read: { kind: 'page', status: true },
    gate: 'closed',
    predicate({ status }, { url }) {
      if (url === 'about:blank') return NO_PAGE;
      if (status === undefined)
        throw new StepFailure(
          "This browser does not tell this page's status. Run this scenario in chrome or firefox, or send a request.",
        );
      return (
        status === wanted ||
        notYet(`The page status should be ${wanted}, but ${status ? `it is ${status}` : 'no server has answered'}.`)
      );
    },
  });
}

export async function expectNoBrokenImages(wait: Wait): Promise<void> {
  const read: Read = { kind: 'page', images: true };
  await wait.until<PageFacts, true>({
    path: [],
    read,
    gate: 'closed',
    // An image's arrival changes nothing that would wake the page's look.
    slice: 50,
    async predicate(page, { url }) {
      const frames = url === 'about:blank' ? NO_PAGE : await withForeignFrames(wait, page, read);
      if (frames instanceof NotYet) return frames;
      const [broken, loading] = (['broken', 'loading'] as const).map((key) =>
        frames.flatMap(({ images }) => images![key]),
      ) as [string[], string[]];
      if (broken.length > 0) return notYet(`The page has ${plural(broken.length, 'broken image')}:${listed(broken)}`);
      return (
        loading.length === 0 ||
        notYet(`It cannot be told whether these images are broken. They are still loading:${listed(loading)}`)
      );
    },
  });
}

export async function expectNoScriptErrors(wait: Wait): Promise<void> {
  await wait.browserState.untilSettled();
  await wait.poll(({ url }) => url !== 'about:blank' || NO_PAGE, 'closed');
  // A rejected promise is reported a task after its rejection.
  await wait.openTab.tab.top.call('frames', 1, wait.callTimeout);
  const errors = await wait.openTab.tab.user.scriptErrors();
  if (errors.length > 0)
    throw new StepFailure(
      `There ${errors.length > 1 ? 'have' : 'has'} been ${plural(errors.length, 'JavaScript error')}:${listed(errors)}`,
    );
}
