// The entry point of what runs inside the browser. It is put into every frame, and may be put in twice.
import { elementOf, handleOf } from './dom/handles.js';
import { watchForLazyContent } from './dom/region.js';
import { nextFrame } from './dom/timing.js';
import { readTyped } from './input/aim-typing.js';
import { catchChooser, releaseChooser } from './input/chooser.js';
import { ClipboardGuard } from './input/guards/clipboard.js';
import { activeGuard, endAiming, finishGesture, gateOf, installGuard, watchGesture } from './input/guards/guard.js';
import { TypingGuard } from './input/guards/typing.js';
import { undoneChoice } from './input/latest-choice.js';
import { aimAtChooser } from './input/upload.js';
import { leaveWindow } from './input/window.js';
import { look } from './look.js';
import type { GuardVerdict } from './protocol.js';
import type { Filter } from './protocol/settle.js';
import { beginAction, readActivity, untilQuiet } from './settle/activity.js';

export const methods: Record<string, (argument: never) => unknown> = {
  watch: watchGesture,
  /** With `filter`, it also tells what the input has set off, which spares a call where that is nothing. */
  async finish({ keep, filter }: { keep?: boolean; filter?: Filter }): Promise<GuardVerdict | null> {
    const verdict = await finishGesture({ keep });
    return verdict && filter && !verdict.leaving ? { ...verdict, activity: await readActivity(filter) } : verdict;
  },
  activity: untilQuiet,
  beginAction,
  commit: () => activeGuard()?.commit?.(),
  typed: readTyped,
  undoneChoice,
  catchChooser,
  aimAtChooser,
  releaseChooser,
  insert(text: string) {
    const guard = activeGuard();
    if (guard instanceof TypingGuard) guard.insert(text);
  },
  paste(text: string) {
    const guard = activeGuard();
    if (guard instanceof TypingGuard) guard.insert(text, true);
  },
  guardClipboard: (text: string | null) => installGuard(new ClipboardGuard(text ?? undefined)),
  leaveWindow,
  async frames(count: number) {
    for (let frame = 0; frame < count; frame++) await nextFrame();
  },
  source: () => document.documentElement.outerHTML,
};

const runtime = {
  async call(method: string, json: string): Promise<string> {
    const argument = JSON.parse(json) as never;
    if (method === 'look') return look(argument).finally(endAiming);
    return JSON.stringify((await methods[method]!(argument)) ?? null);
  },
  node: elementOf,
  handle: handleOf,
  /** A script given to `Frame.extendRuntime` adds its own here. */
  methods,
};

const holder = globalThis as { __specRun?: typeof runtime };
if (!holder.__specRun) {
  Object.defineProperty(holder, '__specRun', { value: runtime });
  gateOf(window);
  watchForLazyContent();
}
