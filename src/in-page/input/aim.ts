// Makes ready for a gesture: checks the target, finds the point or gives the focus, and installs a guard.
import { describe } from '../dom/describe.js';
import { handleOf } from '../dom/handles.js';
import { nextFrame } from '../dom/timing.js';
import { Unresolved } from '../find/errors.js';
import type { Resolver } from '../find/resolver.js';
import type { Aim, Click, Gesture, QueryRequest } from '../protocol.js';
import { checkedState, controlOf } from '../read/controls.js';
import { elementIn, noteOpening, optionsOf } from '../read/options.js';
import { aimKey, aimTyping } from './aim-typing.js';
import type { AimContext, PartialAim } from './aiming.js';
import { ChangeGuard, fieldForChange } from './guards/change.js';
import { DragGuard } from './guards/drag.js';
import { FrameGuard } from './guards/frame.js';
import { activeGuard, installGuard } from './guards/guard.js';
import { HoverGuard } from './guards/hover.js';
import { ImitatedDragGuard } from './guards/imitated-drag.js';
import { PointerGuard } from './guards/pointer.js';
import { controlOfOption, hitRater, type HitRating, namesOf } from './inner-controls.js';
import { noteChoice, noteChoiceInBuilt, undoneChoice } from './latest-choice.js';
import { keysBelongIn } from './lent-focus.js';
import { isAnimated, pointInFrame, type Spot } from './point.js';
import {
  clickSurface,
  fieldIn,
  hoverSurface,
  type PointerOptions,
  pointerPoint,
  requireEnabled,
  requireShown,
} from './surfaces.js';
import { HeldTarget, type Pick } from './target.js';
import { aimFiles, uploadSurface } from './upload.js';
import { scrollToEdge } from './window.js';

export async function takeAim(
  request: QueryRequest,
  resolver: Resolver,
  gesture: Gesture,
  hurry: boolean,
): Promise<Aim> {
  const hold = (pick: Pick): HeldTarget => new HeldTarget(request, resolver, pick);
  const undone = undoneChoice();
  const aimed = await aimFor(gesture, { hold, scope: resolver.reached, request, hurry });
  return { ...aimed, undone, viewport: { x: innerWidth, y: innerHeight } };
}

function aimFor(gesture: Gesture, aimContext: AimContext): PartialAim | Promise<PartialAim> {
  switch (gesture.kind) {
    case 'type':
      return aimTyping(aimContext, gesture);
    case 'press':
      return aimKey(aimContext, gesture.atCursor);
    case 'upload':
      return aimUpload(aimContext);
    case 'change':
      installGuard(
        new ChangeGuard(
          aimContext.hold((scope) => fieldForChange(scope, gesture.change)),
          gesture.change,
        ),
      );
      return {};
    case 'through':
      return aimThrough(aimContext, gesture);
    case 'hover':
    case 'scroll':
    case 'grab':
    case 'drop':
      return aimPointer(aimContext, gesture);
    default:
      return aimClick(aimContext, gesture);
  }
}

async function aimClick(aimContext: AimContext, gesture: Click): Promise<PartialAim> {
  const { unlessChecked, options, kind, seen } = gesture;
  const tick: Pick = (scope) => fieldIn(scope, ['checkbox', 'radio'], 'a checkbox, a switch or a radio button');
  const isOption = aimContext.request.segments.at(-1)?.kind === 'option';
  const surface: Pick = (scope, item) =>
    (isOption ? controlOfOption(elementIn(scope)) : undefined) ?? clickSurface(scope, namesOf(scope, item));
  const held = aimContext.hold(unlessChecked === undefined ? surface : tick);
  requireShown(held.element);
  if (unlessChecked === checkedState(held.element)) return { needless: true };
  if (unlessChecked === false && controlOf(held.element) === 'radio') {
    throw new Unresolved({
      kind: 'wrong kind',
      description: describe(held.element),
      needs: 'a checkbox: a radio button is unchecked by checking another',
    });
  }
  requireEnabled(held.element);
  const rater = ({ element, scope, items }: HeldTarget): ((hit: Element) => HitRating) =>
    hitRater(element, scope, { names: namesOf(scope, items.at(-1)), isDropdown: options !== undefined });
  const { target, point } = await whenStill(held, aimContext, (each) => ({ rate: rater(each), strict: true }));
  requireEnabled(target.element);
  const isShut = options && optionsOf(aimContext.scope, options, aimContext.request.segments).length === 0;
  if (isShut) noteOpening(elementIn(aimContext.scope), options, aimContext.request.segments);
  const mayHit = (found: HeldTarget, hit: Element): boolean => ['free', point.rating].includes(rater(found)(hit));
  const guard = new PointerGuard(target, kind, seen, mayHit);
  installGuard(guard);
  const isMade = (): boolean => guard.hasHeard;
  if (unlessChecked !== undefined)
    noteChoice(
      target,
      (box) => (checkedState(box) === !unlessChecked ? `${unlessChecked ? 'un' : ''}checked` : undefined),
      isMade,
    );
  if (gesture.replaces !== undefined) noteChoiceInBuilt(aimContext.request, gesture.replaces, isMade);
  return { point: { x: point.x, y: point.y }, isShut };
}

async function aimPointer(aimContext: AimContext, gesture: Gesture): Promise<PartialAim> {
  const { kind } = gesture;
  const held = aimContext.hold(gesture.kind === 'hover' && gesture.around ? hoverSurface : elementIn);
  if (gesture.kind === 'scroll') {
    // Content that fades in on scrolling is transparent until then.
    if (held.element !== document.body) requireShown(held.element);
    if (gesture.edge) scrollToEdge(held.element, gesture.edge);
    else held.element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    await nextFrame();
    return { needless: true };
  }
  const { target, point } = await whenStill(held, aimContext, () => ({ seeThrough: kind === 'drop' }));
  if (kind === 'hover') installGuard(new HoverGuard(target));
  if (kind === 'grab') installGuard(new (gesture.imitate ? ImitatedDragGuard : DragGuard)(target, gesture.anywhere));
  const guard = activeGuard();
  if (kind === 'drop' && guard instanceof DragGuard) guard.aimAt(target);
  return { point };
}

/** The target is in the same place one frame later. It may be drawn by other nodes by then. */
async function whenStill(
  held: HeldTarget,
  { scope, hurry }: AimContext,
  optionsFor: (target: HeldTarget) => PointerOptions,
): Promise<{ target: HeldTarget; point: Spot }> {
  const first = pointerPoint(held.element, scope, optionsFor(held));
  if (hurry) return { target: held, point: first };
  await nextFrame();
  const target = held.isIntact() ? held : held.refind();
  if (target instanceof Unresolved) throw new Unresolved({ kind: 'moving' });
  const point = pointerPoint(target.element, scope, optionsFor(target));
  if (point.x !== first.x || point.y !== first.y || isAnimated(target.element))
    throw new Unresolved({ kind: 'moving' });
  return { target, point };
}

function aimUpload({ hold, scope }: AimContext): PartialAim {
  const upload = aimFiles(hold(uploadSurface), scope);
  return { upload, needless: !upload };
}

function aimThrough({ hold }: AimContext, { handle, point }: Gesture & { kind: 'through' }): PartialAim {
  const frame = hold(elementIn);
  if (handleOf(frame.element) !== handle) throw new Unresolved({ kind: 'moving' });
  requireShown(frame.element);
  const outer = point && pointInFrame(frame.element, point);
  keysBelongIn((frame.element as HTMLIFrameElement).contentWindow!);
  installGuard(new FrameGuard(frame));
  return { point: outer };
}
