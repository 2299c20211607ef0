// Gives files to a file field or a drop zone.
import { describe } from '../dom/describe.js';
import { handleOf } from '../dom/handles.js';
import { closest, documentOf, is, isLive, queryAll, windowOf } from '../dom/tree.js';
import { Unresolved } from '../find/errors.js';
import type { Scope } from '../find/scope.js';
import type { GuardVerdict } from '../protocol.js';
import type { Upload } from '../protocol/input.js';
import { controlOf, fieldOf } from '../read/controls.js';
import { elementIn } from '../read/options.js';
import { caughtField, releaseChooser } from './chooser.js';
import { announce } from './guards/change.js';
import { type Guard, installGuard, swallow, targetOf } from './guards/guard.js';
import { elementsAt } from './hit-test.js';
import { clickSurface, pointerPoint, requireEnabled } from './surfaces.js';
import type { HeldTarget } from './target.js';

type View = Window & typeof globalThis;

/** The file field that the element stands for, or else the element, which may be a button or a drop zone. */
export function uploadSurface(scope: Scope): Element {
  const element = elementIn(scope);
  const [only, ...more] = queryAll(element, 'input[type=file]');
  if (only && more.length === 0) return only;
  const field = fieldOf(element);
  if (controlOf(field) === 'file') return field;
  // The click that looks for a chooser would tick a box.
  if (more.length === 0 && !/^(checkbox|radio|select|preset)$/.test(controlOf(element)) && !is(element, 'input'))
    return element;
  if (element.matches('input[type=button], input[type=image], input[readonly]')) return element;
  const needs = 'one file field, a button that opens the file chooser, or a drop zone';
  throw new Unresolved({ kind: 'wrong kind', description: describe(element), needs });
}

/** Nothing where the target has to be clicked. A file field is nearly always hidden, so it need not be visible. */
export function aimFiles(target: HeldTarget, scope: Scope): Upload | undefined {
  const { element } = target;
  requireEnabled(element);
  if (is(element, 'input') && element.type === 'file') {
    if (documentOf(element) !== document) return relay(new RelayGuard(element, target));
    installGuard(new FileGuard(target));
    return { handle: handleOf(element), multiple: element.multiple };
  }
  if (closest(clickSurface(scope), (outer) => outer.matches('a[href], button, input'))) return undefined;
  pointerPoint(element, scope);
  return relay(new RelayGuard(element, target), true);
}

/** Once the page has asked for a file chooser. */
export function aimAtChooser(): Upload | undefined {
  const field = caughtField();
  if (!field) return undefined;
  releaseChooser();
  return relay(new RelayGuard(field));
}

function relay(guard: RelayGuard, isDrop = false): Upload {
  installGuard(guard);
  const multiple = isDrop || (guard.receiver as HTMLInputElement).multiple;
  return { handle: handleOf(guard.open()), multiple, relayed: true, isDrop };
}

/** Guards the choice of files, which the browser announces with `input` and `change`. */
class FileGuard implements Guard {
  private state: GuardVerdict['state'] = 'unseen';
  private readonly end = new AbortController();

  constructor(private readonly target: HeldTarget) {
    // From inside a shadow root, the window may hear neither.
    for (const type of ['input', 'change'])
      target.element.addEventListener(type, (event) => this.onEvent(event), { capture: true, signal: this.end.signal });
  }

  get decided(): boolean {
    return this.state !== 'unseen';
  }

  onEvent(event: Event): void {
    if (event.type !== 'input' && event.type !== 'change') return;
    if (this.state === 'unseen') this.state = this.target.isIntact() ? 'delivered' : 'missed';
    if (this.state !== 'missed') return;
    swallow(event);
    (this.target.element as HTMLInputElement).value = '';
  }

  verdict(): GuardVerdict {
    if (this.state !== 'unseen') return { state: this.state };
    if (!this.target.isIntact()) return { state: 'missed' };
    // The same files as before are no change.
    return { state: (this.target.element as HTMLInputElement).files?.length ? 'delivered' : 'unseen' };
  }

  dispose(): void {
    this.end.abort();
  }
}

/** For what a driver cannot give files to. It gives them to a field of ours, and they are handed on from there. */
class RelayGuard implements Guard {
  private readonly field = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  private state: GuardVerdict['state'] = 'unseen';
  private declined = false;

  constructor(
    readonly receiver: Element,
    private readonly target?: HeldTarget,
  ) {}

  get decided(): boolean {
    return this.state !== 'unseen';
  }

  open(): Element {
    this.field.style.display = 'none';
    return document.documentElement.appendChild(this.field);
  }

  onEvent(event: Event): void {
    if (targetOf(event) === this.field) swallow(event);
  }

  commit(): void {
    const { receiver, field } = this;
    field.remove();
    if (!field.files?.length) return;
    this.state = this.target?.isIntact() === false ? 'missed' : 'delivered';
    if (this.state === 'missed') return;
    const data = transferOf([...field.files], windowOf(receiver) as View);
    if (!is(receiver, 'input')) return void (this.declined = !drop(receiver, data));
    receiver.files = data.files;
    announce(receiver, 'input');
    announce(receiver, 'change');
  }

  verdict(): GuardVerdict {
    return { state: this.state, declined: this.declined };
  }

  dispose(): void {
    this.field.remove();
  }
}

/** The files are made anew in the receiver's window, where the page may test them with `instanceof`. */
function transferOf(files: File[], view: View): DataTransfer {
  const data = new view.DataTransfer();
  for (const file of files)
    data.items.add(new view.File([file], file.name, { type: file.type, lastModified: file.lastModified }));
  return data;
}

/** Whether the zone took the files. A page says so by preventing the default of `dragover`, and then of `drop`. */
function drop(zone: Element, dataTransfer: DataTransfer): boolean {
  const owner = documentOf(zone);
  const { x, y, width, height } = zone.getBoundingClientRect();
  const point = { x: x + width / 2, y: y + height / 2 };
  const under = (): Element => {
    const [hit] = elementsAt(owner, point);
    return hit && closest(hit, (outer) => outer === zone) ? hit : zone;
  };
  const fire = (target: Element, type: string): boolean => {
    const init = { bubbles: true, cancelable: true, composed: true, clientX: point.x, clientY: point.y, dataTransfer };
    return !target.dispatchEvent(new (windowOf(zone) as View).DragEvent(type, init));
  };
  fire(under(), 'dragenter');
  // Many pages prevent it for the whole document, only to keep the browser from opening the file.
  let reachesBodyUntaken = false;
  const atBody = (event: Event): void => void (reachesBodyUntaken = !event.defaultPrevented);
  owner.body.addEventListener('dragover', atBody);
  const isAccepted = fire(under(), 'dragover');
  owner.body.removeEventListener('dragover', atBody);
  const isZone = isAccepted && (!reachesBodyUntaken || zone === owner.body || !fire(owner.body, 'dragover'));
  if (isZone && isLive(zone)) return fire(under(), 'drop');
  fire(under(), 'dragleave');
  return false;
}
