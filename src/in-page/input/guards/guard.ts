// Every input event passes here first, and is put to the active guard.
import { nextTask } from '../../dom/timing.js';
import { reachableDocuments } from '../../dom/tree.js';
import { noteLeaving } from '../../find/scope.js';
import type { GuardVerdict } from '../../protocol.js';

export const PRESS_EVENTS = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
];
export const KEY_EVENTS = ['keydown', 'keypress', 'beforeinput', 'input', 'keyup'];
const OTHER_EVENTS = ['pointerover', 'pointermove', 'focus', 'dragstart', 'dragenter', 'dragover', 'drop', 'change'];

export interface Guard {
  /** Called for each real event, before the page's own listeners. */
  onEvent(event: Event): void;
  /** Called after the page's listeners, for a key and for the edit that it makes. */
  onLateEvent?(event: Event): void;
  /** True once no later event can change the verdict. */
  readonly decided: boolean;
  verdict(): GuardVerdict;
  /** For input that a script gives: gives it. */
  commit?(): void;
  dispose?(): void;
}

interface Gate {
  guard?: Guard;
  onDecided?: () => void;
}

const GATE = Symbol.for('spec-run.gate');

let active: { guard: Guard; gates: Gate[]; leaving: boolean; wake?: () => void; end: AbortController } | undefined;
const watchesAhead: (() => void)[] = [];

/** Each frame has its own gate, opened before the page's scripts where the protocol allows, and shared from then on. */
export function gateOf(view: Window): Gate {
  const holder = view as unknown as Record<symbol, (Gate & { listen(): void }) | undefined>;
  const gate = (holder[GATE] ??= newGate(view));
  // document.open() drops every listener. Adding the same one twice does nothing.
  gate.listen();
  return gate;
}

function newGate(view: Window): Gate & { listen(): void } {
  const early = (event: Event): void => {
    if (!event.isTrusted || !gate.guard) return;
    gate.guard.onEvent(event);
    if (gate.guard?.decided) gate.onDecided?.();
  };
  const late = (event: Event): void => gate.guard?.onLateEvent?.(event);
  const gate: Gate & { listen(): void } = {
    listen() {
      for (const type of [...PRESS_EVENTS, ...KEY_EVENTS, ...OTHER_EVENTS]) view.addEventListener(type, early, true);
      for (const type of ['keydown', 'beforeinput', 'input']) view.addEventListener(type, late);
    },
  };
  return gate;
}

export function installGuard(guard: Guard): void {
  removeGuard();
  const views = reachableDocuments().flatMap((owner) => owner.defaultView ?? []);
  const current: NonNullable<typeof active> = {
    guard,
    gates: views.map(gateOf),
    leaving: false,
    end: new AbortController(),
  };
  active = current;
  for (const gate of current.gates) Object.assign(gate, { guard, onDecided: () => current.wake?.() });
  for (const view of views) {
    const onLeaving = (): void => {
      if (view === top) current.leaving = true;
      // When the whole tab is asked to leave, every frame hears of it, though it may only be a download.
      else if (!current.leaving) noteLeaving(view.document);
      current.wake?.();
    };
    // With `capture`, this also tells Chromium that the document has such listeners. It forgets that when a new
    // window's blank page gives way to the real one, and would then skip the gate.
    view.addEventListener('beforeunload', onLeaving, { signal: current.end.signal, capture: true });
  }
}

export function activeGuard(): Guard | undefined {
  return active?.guard;
}

export function removeGuard(): void {
  if (!active) return;
  for (const gate of active.gates) gate.guard = undefined;
  active.guard.dispose?.();
  active.end.abort();
  active.wake?.();
  active = undefined;
}

/** The look that a watch was sent ahead of is over, and has installed its guard or not. */
export function endAiming(): void {
  for (const resume of watchesAhead.splice(0)) resume();
}

/**
 * Is called just before the look that takes aim. Answers the moment that the verdict is certain, since the input may
 * take the whole document away.
 */
export async function watchGesture(): Promise<GuardVerdict | null> {
  await new Promise<void>((resolve) => watchesAhead.push(resolve));
  const current = active;
  if (!current) return null;
  if (!current.guard.decided) await new Promise<void>((resolve) => (current.wake = resolve));
  return current.end.signal.aborted ? null : { ...current.guard.verdict(), leaving: current.leaving };
}

/** With `keep`, the guard stays active. Null where there is none: this is another document than the one aimed at. */
export async function finishGesture({ keep }: { keep?: boolean }): Promise<GuardVerdict | null> {
  endAiming();
  const current = active;
  if (!current) return null;
  // A form is sent, and a framework redraws, one task after the event.
  await nextTask();
  const verdict = { ...current.guard.verdict(), leaving: current.leaving };
  if (!keep && active === current) removeGuard();
  return verdict;
}

/** The page never hears of the event, and the browser does nothing about it. */
export function swallow(event: Event): void {
  event.stopImmediatePropagation();
  if (event.cancelable) event.preventDefault();
}

/** Seen from the window, `target` stops at a shadow host. */
export function targetOf(event: Event): Element {
  const node = (event.composedPath()[0] ?? event.target) as Node;
  return (node.nodeType === Node.DOCUMENT_NODE ? (node as Document).documentElement : node) as Element;
}
