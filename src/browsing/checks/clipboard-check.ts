import { StepFailure } from '../../common/errors.js';
import { quote, shorten } from '../../common/wording.js';
import { readClipboard } from '../clipboard.js';
import { notYet, type Wait } from '../query/wait.js';
import { type PartOptions, textRule } from './page-check.js';

export async function expectInClipboard(wait: Wait, wanted: string, options: PartOptions): Promise<void> {
  if (!wait.browserState.usesClipboard)
    throw new StepFailure(
      "The clipboard may hold what an earlier scenario copied. Give this custom step: { uses: ['clipboard'] }",
    );
  const { holds, should } = textRule(wanted, options);
  const { browser } = await wait.browserState.userSession();
  await wait.poll(async () => {
    const text = await readClipboard(wait.openTab.tab, browser);
    if (text === undefined) return notYet('The clipboard could not be read.');
    return (
      holds(text) ||
      notYet(
        `The clipboard ${should}, but ${text ? `it holds ${quote(shorten(text, 400))}` : 'no text has been copied'}.`,
      )
    );
  }, 'closed');
}
