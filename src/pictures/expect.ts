// The check itself: takes pictures until one looks as approved, or the step's time is up.
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserState } from '../browsing/browser-state.js';
import { Wait } from '../browsing/query/wait.js';
import { StepFailure } from '../common/errors.js';
import { describePath } from '../model/path.js';
import { type ApprovedPicture, baselinePath, readBaseline } from './baseline.js';
import { Camera, NoPicture, type Picture } from './camera.js';
import { PictureReport } from './evidence.js';
import { type Image, looksTheSame } from './image.js';
import { locateSubject } from './locate.js';
import { fileNameOf, variantOf } from './names.js';
import { problemWithLocator, problemWithName, problemWithSubject } from './problems.js';
import type { PictureCheck } from './steps.js';

const BETWEEN_PICTURES = 100;
/** However short the step's time: the first picture may bring up what was not loaded, and two more must agree. */
const FEWEST_PICTURES = 3;

export async function expectPicture(state: BrowserState, { name, target, ignored }: PictureCheck): Promise<void> {
  const wait = await Wait.start(state);
  const path = target ? state.bind(target) : [];
  const leftOut = ignored.map((each) => state.bind(each));
  const problem = problemWithName(name) ?? problemWithSubject(path) ?? leftOut.map(problemWithLocator).find(Boolean);
  if (problem) throw new StepFailure(problem);
  const { browser } = await state.userSession();
  const folder = fileNameOf(name);
  const subject = target ? describePath(path) : 'The page';
  let baseline: ApprovedPicture | undefined;
  let previous: Image | undefined;

  await locateSubject(wait, path, 'closed');
  for (let count = 1; ; count++) {
    // Scrolling for one picture may have set off requests, which the next must wait for.
    if (count > 1) await sleep(BETWEEN_PICTURES, undefined, { signal: state.context.signal });
    if (count > 1) await locateSubject(new Wait(state, wait.openTab), path, 'closed');
    const isLate = wait.left === 0;
    const isLast = isLate && count >= FEWEST_PICTURES;
    const picture = await new Camera(wait, path, leftOut).take().catch((error: unknown): Picture | undefined => {
      if (!(error instanceof NoPicture)) throw error;
      if (wait.isStrict || isLast) throw wait.isStrict ? new StepFailure(error.message) : wait.timedOut(error.message);
      return undefined;
    });
    if (!picture) continue;
    const { image, window } = picture;
    const variant = variantOf(browser.description, window, state.scenarioUser.profile);
    if (baseline?.path !== baselinePath(folder, variant))
      baseline = readBaseline(state.settings.root, baselinePath(folder, variant));
    const evidence = new PictureReport(state, subject, { name, folder, variant, baseline: baseline.digest });
    if (baseline.image && looksTheSame(baseline.image, image)) return evidence.matched();
    if (wait.isStrict) throw new StepFailure(evidence.changed(baseline, image, { approvable: false }));
    const isSteady = previous !== undefined && looksTheSame(previous, image);
    if (isSteady && !baseline.image) throw new StepFailure(evidence.unapproved(baseline, image));
    if (isSteady && isLate) throw wait.timedOut(evidence.changed(baseline, image, { approvable: true }));
    if (isLast && previous) throw wait.timedOut(evidence.restless(baseline, previous, image));
    previous = image;
  }
}
