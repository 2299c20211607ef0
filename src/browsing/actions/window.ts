// Actions on the window as a whole.
import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import type { Viewport } from '../../model/settings.js';
import type { Wait } from '../query/wait.js';
import { moveTo, pointer } from './input.js';

const LARGEST_SIDE = 10_000;

export async function resize(wait: Wait, viewport: Viewport): Promise<void> {
  if (![viewport.width, viewport.height].every((side) => side >= 1 && side <= LARGEST_SIDE))
    throw new StepFailure(`A window's width and height are each from 1 to ${LARGEST_SIDE}.`);
  await onWindow(wait, async () => {
    await wait.openTab.tab.resize(viewport);
    // The page hears of its new size as it is next drawn.
    await wait.openTab.tab.top.call('frames', 2, wait.callTimeout);
  });
}

export function moveMouseOut(wait: Wait): Promise<void> {
  const { tab } = wait.openTab;
  return onWindow(wait, async () => {
    await tab.perform(pointer([moveTo({ x: 0, y: 0 })]));
    await tab.top.call('leaveWindow', null, wait.callTimeout);
  });
}

export async function onWindow({ browserState, openTab }: Wait, work: () => Promise<void>): Promise<void> {
  await browserState.untilSettled();
  await openTab.requireNoDialog();
  await browserState.settler?.beginActionInPage(openTab.tab);
  openTab.noteInput();
  // A dialog is the page's answer, and the next step's business.
  await work().catch((error: unknown) => {
    if (!(error instanceof DialogOpen || error instanceof DocumentGone)) throw error;
  });
  browserState.noteAction(openTab);
}
