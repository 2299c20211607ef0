// Native dropdowns and pickers are drawn outside the page, where no pointer reaches. They are set here, in the same
// pass that found them, and the page gets the events that a person's choice would give.
import { describe } from '../../dom/describe.js';
import { chosenText } from '../../dom/text.js';
import { observeEverything } from '../../dom/timing.js';
import { is, windowOf } from '../../dom/tree.js';
import { Unresolved } from '../../find/errors.js';
import type { Scope } from '../../find/scope.js';
import type { Change, GuardVerdict } from '../../protocol.js';
import { contentOf } from '../../read/controls.js';
import { optionsOf, pickOption } from '../../read/options.js';
import { noteChoice, undoneChoice } from '../latest-choice.js';
import { fieldIn, requireEditable, requireReachable } from '../surfaces.js';
import type { HeldTarget } from '../target.js';
import type { Guard } from './guard.js';
import { isTakenAway } from './reaction.js';

const FORMATS: Record<string, string> = {
  date: '2031-05-17',
  time: '09:30',
  'datetime-local': '2031-05-17 09:30',
  month: '2031-05',
  week: '2031-W20',
  color: '#ff8800',
};

/** Holds a change until the runner, having seen what the look found, says to make it. */
export class ChangeGuard implements Guard {
  private state: GuardVerdict['state'] = 'unseen';
  private at?: number;
  private value?: string;
  private before?: string;
  /** The page has changed since the choice. */
  private reacted = false;

  constructor(
    private target: HeldTarget,
    private readonly change: Change,
  ) {
    requireEditable(target.element);
    requireReachable(target.element);
    this.prepare();
  }

  get decided(): boolean {
    return this.state !== 'unseen';
  }

  onEvent(): void {}

  commit(): void {
    this.state = 'missed';
    (this.target.element as HTMLElement).focus({ preventScroll: true });
    const hasChanged = this.set();
    if (hasChanged === undefined) return;
    const field = this.target.element;
    const observer = observeEverything(() => {
      this.reacted = true;
      observer.disconnect();
    });
    if (hasChanged) announce(field, 'input');
    const receiver = hasChanged ? this.afterInput(field) : field;
    if (receiver !== undefined) {
      this.state = 'delivered';
      this.at = Date.now();
      if (hasChanged && receiver) announce(receiver, 'change');
    }
    if (this.change.kind === 'choose') noteChoice(this.target, (select) => this.undoneTo(select));
  }

  verdict(): GuardVerdict {
    const undone = this.state === 'delivered' && this.change.kind === 'choose' ? undoneChoice() : undefined;
    return { state: this.state, at: this.at, value: this.value, renamed: this.target.renamed, undone };
  }

  /** The field that is owed `change`: the page may have redrawn its rows. Null where it has taken the row away. */
  private afterInput(field: Element): Element | null | undefined {
    if (this.target.isIntact()) return field;
    const found = this.target.refind();
    if (found instanceof Unresolved && isTakenAway(this.target, found)) return field.isConnected ? null : field;
    return this.set() === undefined ? undefined : this.target.element;
  }

  private undoneTo(field: Element): string | undefined {
    if (!is(field, 'select') || this.before === this.value || this.shown(field) !== this.before) return undefined;
    const first = field.options[0];
    // A menu of commands carries one out, and goes back to its heading.
    const isMenu = this.reacted && first?.selected && (first.value === '' || first.disabled || first.hidden);
    return isMenu ? undefined : chosenText(field);
  }

  /** Finds the field afresh and sets it. Says whether that changed it; nothing where it cannot be done. */
  private set(): boolean | undefined {
    const { target } = this;
    const isSame = target.isIntact(
      (item) => this.value !== undefined && item.texts !== undefined && target.isInPlace(item),
    );
    const found = isSame ? target : target.refind();
    if (found instanceof Unresolved) return undefined;
    this.target = found;
    const before = this.shown(found.element);
    const index = (found.element as HTMLSelectElement).selectedIndex;
    this.before ??= before;
    try {
      this.prepare()();
    } catch (thrown) {
      if (thrown instanceof Unresolved) return undefined;
      throw thrown;
    }
    this.value = this.shown(found.element);
    // No script of the page has run since the check, so a new key is the field's own.
    found.isIntact(() => true);
    return this.value !== before || index !== (found.element as HTMLSelectElement).selectedIndex;
  }

  private shown(field: Element): string {
    return is(field, 'select')
      ? [...field.selectedOptions].map((option) => `${option.value} ${option.text}`).join()
      : contentOf(field);
  }

  private prepare(): () => void {
    const { element } = this.target;
    if (this.change.kind === 'choose') return prepareChoice(element as HTMLSelectElement, this.change);
    return prepareValue(element as HTMLInputElement, this.change.value);
  }
}

export function fieldForChange(scope: Scope, { kind }: Change): Element {
  if (kind === 'choose') return fieldIn(scope, ['select'], 'a dropdown');
  return fieldIn(scope, ['preset'], 'a date, time, range or colour field');
}

function prepareChoice(select: HTMLSelectElement, { choices, mode }: Change & { kind: 'choose' }): () => void {
  if (mode === 'remove' && !select.multiple) {
    throw new Unresolved({
      kind: 'wrong kind',
      description: describe(select),
      needs: 'a dropdown that takes several choices; select another option instead',
    });
  }
  const named = choices.map((choice) => pickOption(optionsOf({ node: select }), choice));
  const wanted = (option: HTMLOptionElement): boolean =>
    named.includes(option) ? mode !== 'remove' : option.selected && select.multiple && mode !== 'only';
  const after = [...select.options].map((option) => ({ option, selected: wanted(option) }));
  return () => {
    for (const { option, selected } of after) if (selected || select.multiple) option.selected = selected;
  };
}

function prepareValue(input: HTMLInputElement, text: string): () => void {
  const value = acceptedValue(input, text);
  return () => setValue(input, value);
}

/** React watches the element's own `value` property, and would take a change made through it for its own. */
export function setValue(input: HTMLInputElement, value: string): void {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, value);
}

/** The browser silently empties, rounds or clamps what does not fit, so the text is tried on a copy. */
function acceptedValue(input: HTMLInputElement, text: string): string {
  const copy = input.ownerDocument.createElement('input');
  for (const name of ['type', 'min', 'max', 'step'])
    if (input.hasAttribute(name)) copy.setAttribute(name, input.getAttribute(name)!);
  copy.value = text;
  const { type, min, max, step } = input;
  if (type === 'range' && (text === '' || Number(copy.value) !== Number(text))) {
    const format = `a number from ${min || 0} to ${max || 100}, in steps of ${step || 1}`;
    throw new Unresolved({ kind: 'refused value', description: describe(input), format });
  }
  const fits = type === 'color' ? /^#[\da-f]{6}$/i.test(text) : copy.value !== '' || text === '';
  if (!fits)
    throw new Unresolved({
      kind: 'refused value',
      description: describe(input),
      format: `a value written like ${FORMATS[type]}`,
    });
  return copy.value;
}

export function announce(field: Element, type: 'input' | 'change'): void {
  const view = windowOf(field) as Window & typeof globalThis;
  field.dispatchEvent(new view.Event(type, { bubbles: true, composed: type === 'input' }));
}
