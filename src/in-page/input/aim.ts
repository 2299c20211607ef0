// Makes ready for a gesture: checks the target, finds the point or gives the focus, and puts a guard on duty.
import { describe } from '../dom/describe.js';
import { handleOf } from '../dom/handles.js';
import { nextFrame } from '../dom/timing.js';
import { Stuck } from '../find/stuck.js';
import type { Walk } from '../find/walk.js';
import type { Aim, Click, Gesture, LookRequest } from '../protocol.js';
import { checkedState, controlOf } from '../read/controls.js';
import { elementIn, noteOpening, optionsOf } from '../read/options.js';
import { aimKey, aimTyping } from './aim-typing.js';
import type { Aimed, Aiming } from './aiming.js';
import { ChangeGuard, fieldForChange } from './change.js';
import { DragGuard } from './drag-guard.js';
import { FrameGuard } from './frame-guard.js';
import { guardOnDuty, putOnDuty } from './gate.js';
import { HoverGuard } from './hover-guard.js';
import { ImitatedDragGuard } from './imitated-drag.js';
import { controlOfOption, type HitRating, hitRater, namesOf } from './inner-controls.js';
import { noteChoice, noteChoiceInBuilt, undoneChoice } from './latest-choice.js';
import { isAnimated, pointInFrame, type Spot } from './point.js';
import { PointerGuard } from './pointer-guard.js';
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

export async function takeAim(request: LookRequest, walk: Walk, gesture: Gesture, hurry: boolean): Promise<Aim> {
  const hold = (pick: Pick): HeldTarget => new HeldTarget(request, walk, pick);
  const undone = undoneChoice();
  const aimed = await aimFor(gesture, { hold, scope: walk.reached, request, hurry });
  return { ...aimed, undone, viewport: { x: innerWidth, y: innerHeight } };
}

function aimFor(gesture: Gesture, aiming: Aiming): Aimed | Promise<Aimed> {
  switch (gesture.kind) {
    case 'type':
      return aimTyping(aiming, gesture);
    case 'press':
      return aimKey(aiming);
    case 'upload':
      return aimUpload(aiming);
    case 'change':
      putOnDuty(
        new ChangeGuard(
          aiming.hold((scope) => fieldForChange(scope, gesture.change)),
          gesture.change,
        ),
      );
      return {};
    case 'through':
      return aimThrough(aiming, gesture);
    case 'hover':
    case 'scroll':
    case 'grab':
    case 'drop':
      return aimPointer(aiming, gesture);
    default:
      return aimClick(aiming, gesture);
  }
}

async function aimClick(aiming: Aiming, gesture: Click): Promise<Aimed> {
  const { unlessChecked, options, kind, seen } = gesture;
  const tick: Pick = (scope) => fieldIn(scope, ['checkbox', 'radio'], 'a checkbox, a switch or a radio button');
  const isOption = aiming.request.steps.at(-1)?.kind === 'option';
  const surface: Pick = (scope, item) =>
    (isOption ? controlOfOption(elementIn(scope)) : undefined) ?? clickSurface(scope, namesOf(scope, item));
  const held = aiming.hold(unlessChecked === undefined ? surface : tick);
  requireShown(held.element);
  if (unlessChecked === checkedState(held.element)) return { needless: true };
  if (unlessChecked === false && controlOf(held.element) === 'radio') {
    throw new Stuck({
      kind: 'wrong kind',
      description: describe(held.element),
      needs: 'a checkbox: a radio button is unchecked by checking another',
    });
  }
  requireEnabled(held.element);
  const rater = ({ element, scope, items }: HeldTarget): ((hit: Element) => HitRating) =>
    hitRater(element, scope, { names: namesOf(scope, items.at(-1)), isDropdown: options !== undefined });
  const { target, point } = await whenStill(held, aiming, (each) => ({ rate: rater(each), strict: true }));
  requireEnabled(target.element);
  const isShut = options && optionsOf(aiming.scope, options, aiming.request.steps).length === 0;
  if (isShut) noteOpening(elementIn(aiming.scope), options, aiming.request.steps);
  const mayHit = (found: HeldTarget, hit: Element): boolean => ['free', point.rating].includes(rater(found)(hit));
  putOnDuty(new PointerGuard(target, kind, seen, mayHit));
  if (unlessChecked !== undefined)
    noteChoice(target, (box) =>
      checkedState(box) === !unlessChecked ? `${unlessChecked ? 'un' : ''}checked` : undefined,
    );
  if (gesture.replaces !== undefined) noteChoiceInBuilt(aiming.request, gesture.replaces);
  return { point: { x: point.x, y: point.y }, isShut };
}

async function aimPointer(aiming: Aiming, gesture: Gesture): Promise<Aimed> {
  const { kind } = gesture;
  const held = aiming.hold(gesture.kind === 'hover' && gesture.around ? hoverSurface : elementIn);
  if (kind === 'scroll') {
    // Content that fades in on scrolling is transparent until then.
    requireShown(held.element);
    held.element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    await nextFrame();
    return { needless: true };
  }
  const { target, point } = await whenStill(held, aiming, () => ({ seeThrough: kind === 'drop' }));
  if (kind === 'hover') putOnDuty(new HoverGuard(target));
  if (kind === 'grab') putOnDuty(new (gesture.imitate ? ImitatedDragGuard : DragGuard)(target, gesture.anywhere));
  const guard = guardOnDuty();
  if (kind === 'drop' && guard instanceof DragGuard) guard.aimAt(target);
  return { point };
}

/** The target is in the same place one frame later. It may be drawn by other nodes by then. */
async function whenStill(
  held: HeldTarget,
  { scope, hurry }: Aiming,
  optionsFor: (target: HeldTarget) => PointerOptions,
): Promise<{ target: HeldTarget; point: Spot }> {
  const first = pointerPoint(held.element, scope, optionsFor(held));
  if (hurry) return { target: held, point: first };
  await nextFrame();
  const target = held.isIntact() ? held : held.refind();
  if (target instanceof Stuck) throw new Stuck({ kind: 'moving' });
  const point = pointerPoint(target.element, scope, optionsFor(target));
  if (point.x !== first.x || point.y !== first.y || isAnimated(target.element)) throw new Stuck({ kind: 'moving' });
  return { target, point };
}

function aimUpload({ hold, scope }: Aiming): Aimed {
  const upload = aimFiles(hold(uploadSurface), scope);
  return { upload, needless: !upload };
}

function aimThrough({ hold }: Aiming, { handle, point }: Gesture & { kind: 'through' }): Aimed {
  const frame = hold(elementIn);
  if (handleOf(frame.element) !== handle) throw new Stuck({ kind: 'moving' });
  requireShown(frame.element);
  const outer = point && pointInFrame(frame.element, point);
  putOnDuty(new FrameGuard(frame));
  return { point: outer };
}
