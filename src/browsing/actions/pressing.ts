import { StepFailure } from '../../common/errors.js';
import { addSecret } from '../../common/secrets.js';
import { graphemes, KEYS } from '../../model/keys.js';
import type { Path } from '../../model/path.js';
import type { Wait } from '../query/wait.js';
import { afterMiss, aim, send } from './gesture.js';
import { chord, keystrokes } from './input.js';

/** With no target, the keys go to whatever has the focus. */
export async function press(wait: Wait, target: Path, keys: readonly string[]): Promise<void> {
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'press' });
    path = aimed.path;
    const verdict = await send(wait, aimed, () => wait.openTab.tab.perform(chord(keys), aimed.frame));
    // The focus may be in a frame of another origin, where no guard was active.
    if (verdict.state === 'delivered' || path.length === 0) return wait.browserState.noteAction(wait.openTab);
    afterMiss(wait, path, verdict, 'press a key in');
  }
}

/** The keys go where a person's would, so the page may move the focus between two of them. */
export async function typeAtCursor(wait: Wait, text: string): Promise<void> {
  wait.browserState.observer?.typed(text);
  const keys = graphemes(text.replace(/\r\n?/g, '\n'));
  if (keys.some((key) => /[^\P{Cc}\n\t]|\p{Co}/u.test(key)))
    throw new StepFailure('This text has a sign that no key types. Use: I type "…" into, or: I paste.');
  const aimed = await aim(wait, [], { kind: 'press', atCursor: true });
  if (aimed.typing!.secret) addSecret(text);
  const strokes = keystrokes(keys.map((key) => (key === '\n' ? KEYS.Enter : key === '\t' ? KEYS.Tab : key)));
  await send(wait, aimed, () => wait.openTab.tab.perform(strokes, aimed.frame));
  wait.browserState.noteAction(wait.openTab);
}
