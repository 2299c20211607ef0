// Makes ready for keys: gives the focus, and installs a guard.
import { describe } from '../dom/describe.js';
import { beginPass } from '../dom/pass.js';
import { documentOf, focusedElement, holds, is, isFrame, queryAll, windowOf } from '../dom/tree.js';
import { Unresolved } from '../find/errors.js';
import type { Scope } from '../find/scope.js';
import type { TypedText, Typing, TypingGesture } from '../protocol/input.js';
import { contentOf, controlOf, fieldOf, isSecret } from '../read/controls.js';
import { elementIn } from '../read/options.js';
import type { AimContext, PartialAim } from './aiming.js';
import { boxesFrom, capacityOf } from './boxes.js';
import { foldedFieldOf, isEditableCode } from './code-editor.js';
import { installGuard } from './guards/guard.js';
import { KeyGuard } from './guards/key.js';
import { putCaretAtEnd, selectContent, TypingGuard } from './guards/typing.js';
import { keysBelongIn } from './lent-focus.js';
import { clickSurface, fieldIn, requireEditable, requireEnabled, requireReachable, requireShown } from './surfaces.js';
import type { HeldTarget } from './target.js';

/** What an editor may hold besides words. */
const EMBEDDED = 'img, video, audio, iframe, svg, canvas, hr, table, [contenteditable=false]';

let latest: { guard: TypingGuard; editor?: Element } | undefined;

export function aimTyping(aimContext: AimContext, gesture: TypingGesture): PartialAim {
  const { keys, landed, box, atEnd } = gesture;
  const element = elementIn(aimContext.scope);
  if (foldedFieldOf(element)) return aimFoldedField(aimContext, gesture);
  const boxes = box === undefined ? boxesFrom(element) : [];
  const row = boxes.map((each) => ({ capacity: capacityOf(each), empty: each.value === '' }));
  // A box that is named by itself stands for its row only if it cannot hold the text.
  if (boxes.length > 0 && (boxes[0] !== element || (keys > 1 && boxes[0].maxLength === 1 && boxes.length > 2)))
    return { needless: true, typing: { ...traitsOf(boxes[0]!), kind: 'boxes', boxes: row } };
  const target = aimContext.hold((scope) =>
    box === undefined ? fieldIn(scope, ['text', 'preset'], 'a field that takes text') : boxAt(scope, box),
  );
  const field = target.element;
  requireShown(field);
  requireEnabled(field);
  requireReachable(field);
  const typing = { ...traitsOf(field), boxes: row };
  if (controlOf(field) === 'preset') return { needless: true, typing: { ...typing, kind: 'preset' } };
  const earlier = landed > 0 && latest?.guard.canCarryOnIn(field) ? latest.guard : undefined;
  // Some fields stay read-only until they have the focus, to keep the browser from filling them in.
  giveFocus(target);
  requireEditable(field);
  if (earlier || atEnd) putCaretAtEnd(field);
  else selectContent(field);
  latest = { guard: new TypingGuard(target, earlier ? keys - landed : keys, { earlier, atEnd, nextBox: boxes[1] }) };
  installGuard(latest.guard);
  return { typing: { ...typing, resumed: earlier !== undefined, content: atEnd ? contentOf(field) : undefined } };
}

function traitsOf(field: Element): Typing {
  return {
    kind: isEditableCode(field) ? 'code' : 'field',
    secret: isSecret(field),
    multiline: !is(field, 'input'),
    empty: contentOf(field) === '' && queryAll(field, EMBEDDED).length === 0,
  };
}

function boxAt(scope: Scope, index: number): Element {
  const box = boxesFrom(elementIn(scope))[index];
  if (box) return box;
  throw new Unresolved({ kind: 'wrong kind', description: describe(elementIn(scope)), needs: `${index + 1} boxes` });
}

/** The field gets the focus only from the editor itself, after a click such as a person's. */
function aimFoldedField({ hold, scope }: AimContext, { keys, inEditor }: TypingGesture): PartialAim {
  const editor = elementIn(scope);
  requireShown(editor);
  const target = hold((found) => fieldOf(elementIn(found)));
  requireEditable(target.element);
  const typing: Typing = { ...traitsOf(target.element), kind: 'folded' };
  if (!inEditor) return { needless: true, typing };
  if (focusedElement(documentOf(editor)) !== target.element)
    throw new Unresolved({ kind: 'unfocusable', description: describe(editor) });
  latest = { guard: new TypingGuard(target, keys, { atCursor: true }), editor };
  installGuard(latest.guard);
  return { typing: { ...typing, drawn: (editor as HTMLElement).innerText } };
}

/** What has become of the latest typing. `parts` are looked for in the rest of the page. */
export function readTyped(parts: string[]): TypedText {
  if (!latest) return {};
  const { guard, editor } = latest;
  beginPass();
  const value = editor ? (editor.isConnected ? (editor as HTMLElement).innerText : undefined) : guard.verdict().value;
  return { value, shown: parts.every((part) => guard.isShownAnew(part)) };
}

function cursorIn(owner: Document): Element {
  const focused = focusedElement(owner);
  if (focused && isFrame(focused) && focused.contentDocument) return cursorIn(focused.contentDocument);
  if (!focused || (focused === owner.body && !owner.body.isContentEditable))
    throw new Unresolved({ kind: 'no cursor' });
  return focused;
}

export function aimKey({ hold, request, scope }: AimContext, atCursor = false): PartialAim {
  if (request.segments.length === 0) {
    const typing = atCursor ? traitsOf(cursorIn(document)) : undefined;
    installGuard(new KeyGuard());
    return { typing };
  }
  const target = hold((found) =>
    (elementIn(found) as HTMLElement).tabIndex >= 0 ? elementIn(found) : fieldOf(clickSurface(found)),
  );
  const element = elementIn(scope);
  const editor = foldedFieldOf(element) && element;
  requireEnabled(target.element);
  requireReachable(editor ?? target.element);
  const focused = focusedElement(documentOf(target.element));
  if (!focused || !holds(target.element, focused)) {
    giveFocus(target);
    if (!editor && controlOf(target.element) === 'text') putCaretAtEnd(target.element);
  }
  keysBelongIn(windowOf(target.element));
  installGuard(new KeyGuard(target));
  return {};
}

function giveFocus(target: HeldTarget): void {
  const { element } = target;
  (element as HTMLElement).focus({ preventScroll: true });
  keysBelongIn(windowOf(element));
  beginPass();
  if (!target.isIntact()) throw new Unresolved({ kind: 'moving' });
  const focused = focusedElement(documentOf(element));
  const inEditor = focused !== null && (focused as HTMLElement).isContentEditable && holds(focused, element);
  if (!inEditor && !(focused && holds(element, focused)))
    throw new Unresolved({ kind: 'unfocusable', description: describe(element) });
}
