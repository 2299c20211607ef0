// Types into a code editor whose field is folded away: a click, "select all", and the text.
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { TypedText } from '../../in-page/protocol/input.js';
import { KEYS, parseKeys } from '../../model/keys.js';
import type { Path } from '../../model/path.js';
import { nameAndPlace } from '../query/explain.js';
import { notYet, type Wait } from '../query/wait.js';
import { aim, type AimedTarget, cancelAim, send } from './gesture.js';
import { chord } from './input.js';
import { click } from './pointing.js';
import { press } from './pressing.js';
import { codeLines, drawsCode } from './read-back.js';

interface Code {
  text: string;
  /** How many keys it takes, and what sends them. */
  keys: number;
  sendKeys(aimed: AimedTarget): Promise<void>;
}

export async function typeIntoEditor(wait: Wait, target: Path, { text, keys, sendKeys }: Code): Promise<void> {
  const { openTab, browserState } = wait;
  const { path } = await click(wait, target);
  const gesture = { kind: 'type', keys, landed: 0, inEditor: true } as const;
  // `press` would give the focus to a field that the click has not.
  await cancelAim(wait, await aim(wait, path, gesture));
  await press(wait, path, parseKeys('Control/Command+a', await browserState.hasCommandKey()));
  const aimed = await aim(wait, path, gesture, { gate: false });
  const { state, landed = keys } = await send(wait, aimed, () =>
    text === '' ? openTab.tab.perform(chord([KEYS.Backspace]), aimed.frame) : sendKeys(aimed),
  );
  browserState.noteAction(openTab);
  if (state !== 'delivered' && landed < keys)
    throw new StepFailure(
      `${nameAndPlace(path)} lost the focus after ${landed} of ${keys} keys. No key went elsewhere.`,
    );
  const before = codeLines(aimed.typing!.drawn!).join();
  await wait.poll(async () => {
    const { value } = await aimed.frame.call<TypedText>('typed', [], wait.callTimeout);
    if (value === undefined) return true;
    const now = codeLines(value).join();
    if (text === '' ? now === '' || now !== before : drawsCode(value, text)) return true;
    const lead = text === '' ? 'was cleared' : `was given ${quote(text)}`;
    return notYet(`${nameAndPlace(path)} ${lead}, but shows ${quote(value.trim())}.`);
  });
}
