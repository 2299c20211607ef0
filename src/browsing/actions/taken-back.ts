// A page may take a choice back. Where it does so at once, the step that chose fails. That step does not wait for the
// page's whole answer, so a later undoing fails the next action, unless a step in between has looked at the outcome.
import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { BrowserState } from '../browser-state.js';
import type { OpenTab } from '../open-tab.js';

export function takenBack(made: string, shown: string): string {
  return `${made}, but the page took that back: it is ${quote(shown)} again.`;
}

/** For the action that follows a choice. `undone` comes with its aim. */
export function failureOfChoice(openTab: OpenTab, undone: string | undefined): StepFailure | undefined {
  const { choice } = openTab;
  openTab.choice = undefined;
  if (!choice || choice.age > 1 || undone === undefined) return undefined;
  return new StepFailure(`${takenBack(choice.made, undone)}\nThat happened before this action, which was not made.`);
}

/** For a scenario that ends with a choice. */
export async function requireChoiceKept(browserState: BrowserState, { choice, tab }: OpenTab): Promise<void> {
  if (choice?.age !== 0) return;
  await browserState.untilSettled();
  const undone = await tab.top
    .call<string | null>('undoneChoice', null, browserState.loadTimeout())
    .catch((error: unknown) => {
      if (error instanceof DocumentGone || error instanceof DialogOpen) return null;
      throw error;
    });
  if (undone !== null) throw new StepFailure(takenBack(choice.made, undone));
}
