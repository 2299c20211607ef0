// Styles are overridden with finished animations. No content security policy forbids those, they reach into shadow roots,
// no MutationObserver hears of them, and cancelling one leaves no trace.

const undos: (() => void)[] = [];
const own = new WeakSet<Animation>();
const overridden = new Map<Element, Set<string>>();

export function onRelease(undo: () => void): void {
  undos.push(undo);
}

export function undoOverrides(): void {
  for (const undo of undos.splice(0).reverse()) undo();
  overridden.clear();
}

export function isOverride(animation: Animation): boolean {
  return own.has(animation);
}

/** Shows the end of the effect until the release. */
export function holdAtEnd(effect: KeyframeEffect, playbackRate = 1): void {
  const animation = new Animation(effect, effect.target!.ownerDocument.timeline);
  animation.playbackRate = playbackRate;
  animation.persist();
  animation.finish();
  own.add(animation);
  onRelease(() => animation.cancel());
}

export function override(element: Element, style: Keyframe): void {
  const key = JSON.stringify(style);
  const done = overridden.get(element) ?? new Set();
  if (done.has(key)) return;
  overridden.set(element, done.add(key));
  holdAtEnd(new KeyframeEffect(element, [style, style], { duration: 0, fill: 'both' }));
}
