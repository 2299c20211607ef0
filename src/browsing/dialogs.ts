import type { Dialog } from '../browser/browser.js';
import { DialogOpen } from '../browser/errors.js';
import { StepFailure } from '../common/errors.js';
import { quote } from '../common/wording.js';
import { type PartOptions, textRule } from './checks/page-check.js';
import { notYet, type Wait } from './query/wait.js';

async function untilDialog(wait: Wait): Promise<Dialog> {
  const { tab } = wait.openTab;
  try {
    return (
      (await tab.dialog()) ?? (await wait.poll(async () => (await tab.dialog()) ?? notYet('No dialog has opened.')))
    );
  } catch (error) {
    if (error instanceof DialogOpen) return error.dialog;
    throw error;
  }
}

export async function expectDialog(wait: Wait, wanted: string, options: PartOptions): Promise<void> {
  const { text, kind } = await untilDialog(wait);
  wait.openTab.isDialogIgnored = false;
  const { holds, should } = textRule(wanted, options);
  if (holds(text) && !(options.not && kind === 'beforeunload')) return;
  const instead =
    kind === 'beforeunload'
      ? 'it asks whether to leave the page, in words that the browser does not tell'
      : `it says ${quote(text)}`;
  throw new StepFailure(`The dialog ${should.replace(/^(should( not)?) be/, '$1 say')}, but ${instead}.`);
}

export async function answerDialog(wait: Wait, accept: boolean, answer?: string): Promise<void> {
  const { openTab, browserState } = wait;
  const { kind, text } = await untilDialog(wait);
  if (answer !== undefined && kind !== 'prompt' && kind !== 'unknown') {
    throw new StepFailure(
      `The dialog ${quote(text)} has no field for an answer. Use: I accept the dialog, or: I dismiss the dialog.`,
    );
  }
  browserState.settler?.beginAction(openTab.tab);
  await openTab.tab.answerDialog(accept, answer);
  openTab.isDialogIgnored = true;
  await openTab.afterDialog(!accept && kind !== 'alert');
  browserState.noteAction(openTab, { inDialog: true });
}
