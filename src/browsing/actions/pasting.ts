import { StepFailure } from '../../common/errors.js';
import { addSecret } from '../../common/secrets.js';
import type { TypingGesture } from '../../in-page/protocol/input.js';
import { parseKeys } from '../../model/keys.js';
import type { Path } from '../../model/path.js';
import { nameAndPlace } from '../query/explain.js';
import type { Wait } from '../query/wait.js';
import { afterMiss, aim, send } from './gesture.js';
import { click } from './pointing.js';
import { press } from './pressing.js';

/** The paste is imitated, since workers with windows share one clipboard, which is also the tester's. */
export async function paste(wait: Wait, target: Path, text: string): Promise<void> {
  wait.browserState.observer?.typed(text);
  const { browserState, openTab } = wait;
  const gesture: TypingGesture = { kind: 'type', keys: 1, landed: 0 };
  for (let path = target; ;) {
    const aimed = await aim(wait, path, gesture, { gate: !gesture.inEditor });
    const { kind, secret } = aimed.typing!;
    path = aimed.path;
    if (secret) addSecret(text);
    if (kind === 'preset') throw new StepFailure(`${nameAndPlace(path)} takes nothing that is pasted. Use: I type.`);
    if (kind === 'boxes') gesture.box = 0;
    else if (aimed.needless) {
      await click(wait, path);
      await press(wait, path, parseKeys('Control/Command+a', await browserState.hasCommandKey()));
      gesture.inEditor = true;
    } else {
      const verdict = await send(wait, aimed, () => aimed.frame.call('paste', text, wait.callTimeout));
      browserState.noteRenaming(openTab, path, verdict.renamed);
      if (verdict.state === 'delivered') return browserState.noteAction(openTab);
      afterMiss(wait, path, verdict, 'paste into');
    }
  }
}
