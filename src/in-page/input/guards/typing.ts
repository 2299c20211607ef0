import { collapse, essence } from '../../../model/text.js';
import { describeInPlace } from '../../dom/describe.js';
import { observeEverything } from '../../dom/timing.js';
import { documentOf, focusedElement, holds, is, isLive } from '../../dom/tree.js';
import { Unresolved } from '../../find/errors.js';
import type { CellResult, GuardVerdict } from '../../protocol.js';
import { contentOf } from '../../read/controls.js';
import type { HeldItem, HeldTarget } from '../target.js';
import { setValue } from './change.js';
import { announcePaste } from './clipboard.js';
import { type Guard, KEY_EVENTS, swallow, targetOf } from './guard.js';

const WORD = /[\p{L}\p{N}]+/u;

interface TypingOptions {
  /** The guard of the try that this one carries on from. */
  earlier?: TypingGuard;
  /** The field is an editor's own, which decides what is selected in it. */
  atCursor?: boolean;
  /** The field's content is kept. */
  atEnd?: boolean;
  /** The box that follows this one in a row. */
  nextBox?: Element;
}

/** Lets each key through only while the field still belongs to the named item. After one miss, no key gets through. */
export class TypingGuard implements Guard {
  /** What the field has held after each key of ours, the latest last. */
  readonly contents: string[];
  private state: GuardVerdict['state'] = 'unseen';
  private landed = 0;
  private keyIsDown = false;
  private latest?: { keydown?: Event; event: Event };
  private beforeKey = '';
  /** What the field held once the page had handled the latest key. */
  private afterKey?: string;
  /** The page took the field away while it handled a key of ours. */
  private replaced = false;
  private passedOn = false;
  private at?: number;
  private instead?: string;
  private readonly earlier?: TypingGuard;
  /** The page's text before the first key. */
  private readonly pageText: string;
  private readonly observer = observeEverything(() => {
    if (this.latest && this.latest.event.eventPhase !== Event.NONE) this.replaced ||= !isLive(this.target.element);
  });

  constructor(
    public target: HeldTarget,
    private readonly keysToCome: number,
    private readonly options: TypingOptions = {},
  ) {
    const earlier = (this.earlier = options.earlier);
    this.contents = [...(earlier?.contents ?? []), contentOf(target.element)];
    this.pageText = earlier?.pageText ?? textAround(target.element);
  }

  /** Before the page hears of the last key: it may leave then, and Chromium drops answers that are given after that. */
  get decided(): boolean {
    return this.landed >= this.keysToCome;
  }

  get hasTyped(): boolean {
    return this.landed > 0 || this.earlier !== undefined;
  }

  onEvent(event: Event): void {
    if (!KEY_EVENTS.includes(event.type) || (event as KeyboardEvent).key === 'Shift') return;
    if (this.state === 'missed') return swallow(event);
    const hit = targetOf(event);
    this.latest = { keydown: event.type === 'keydown' ? event : this.latest?.keydown, event };
    if (event.type === 'keyup' && this.landed + Number(this.keyIsDown) > 0) this.noteKeyUp();
    if (event.type === 'input' && this.hasTyped) restoreTyped(hit, this.beforeKey, event as InputEvent);
    if (event.type === 'keydown') this.beforeKey = is(hit, 'input') ? hit.value : '';
    // The edit was let through a moment ago, and may itself have changed the key.
    if (event.type === 'input') return holds(this.target.element, hit) ? this.land() : undefined;
    if (!this.isOnTarget(hit)) return this.miss(event, hit);
    if (!this.options.atCursor) this.keepSelection(event);
    this.state = 'delivered';
    if (event.type === 'keydown') this.keyIsDown = true;
    if (event.type === 'keyup') this.land();
  }

  dispose(): void {
    this.observer.disconnect();
  }

  onLateEvent(event: Event): void {
    // Firefox tells the observer only once the key is over.
    this.replaced ||= this.state === 'delivered' && !isLive(this.target.element);
    if (event.type !== 'beforeinput') return;
    if (this.state === 'delivered' && !this.isOnTarget(targetOf(event))) this.miss(event, targetOf(event));
  }

  /** For signs that have no key of their own, and for a text that is pasted. */
  insert(text: string, isPasted = false): void {
    const owner = documentOf(this.target.element);
    if (
      this.state === 'missed' ||
      !this.isOnTarget(this.target.element) ||
      focusedElement(owner) !== this.target.element
    ) {
      this.state = 'missed';
      return;
    }
    this.state = 'delivered';
    this.keyIsDown = true;
    if (!isPasted || announcePaste(this.target.element, text)) owner.execCommand('insertText', false, text);
    this.land();
  }

  verdict(): GuardVerdict {
    const found = this.isIntact() ? this.target : this.target.refind();
    const value = found instanceof Unresolved ? undefined : contentOf(found.element);
    return {
      state: this.state,
      landed: this.landed,
      value,
      afterKey: this.afterKey,
      passedOn: this.passedOn,
      at: this.at,
      instead: this.instead,
      renamed: this.target.renamed,
    };
  }

  /** The text shows in the page more often than it did before the first key. */
  isShownAnew(text: string): boolean {
    const count = (whole: string): number => whole.toLowerCase().split(text.toLowerCase()).length;
    return count(textAround(this.target.element)) > count(this.pageText);
  }

  private keepSelection({ type }: Event): void {
    if (this.state === 'unseen' && !this.earlier)
      (this.options.atEnd ? putCaretAtEnd : selectContent)(this.target.element);
    else if (type === 'keydown' && this.hasTyped) keepTyped(this.target.element);
  }

  private noteKeyUp(): void {
    this.afterKey = contentOf(this.target.element);
    // The page has kept the key from the field and acted on it itself, wherever the focus is now.
    if (this.keyIsDown && this.latest?.keydown?.defaultPrevented) this.land();
  }

  private land(): void {
    if (this.keyIsDown) this.landed++;
    this.keyIsDown = false;
    this.at = Date.now();
    this.contents.push(contentOf(this.target.element));
    this.isIntact();
  }

  private isOnTarget(hit: Element): boolean {
    return holds(this.target.element, hit) && this.isIntact();
  }

  private isIntact(): boolean {
    return this.target.isIntact((item, parts) => this.isOwnDoing(item, parts));
  }

  /** The item's identity has changed because the field is part of it, or is mirrored in it. */
  private isOwnDoing(item: HeldItem, parts: CellResult[]): boolean {
    const { element } = this.target;
    if (this.contents.length < 2 || !alike(contentOf(element), this.contents.at(-1)!)) return false;
    if (item.texts) return this.target.isInPlace(item);
    return parts.every((part, index) => {
      if (part === item.parts[index]) return true;
      // A mirror may lag behind the field, and so may show another item's key by chance.
      const shown = holds(item.sources[index]!, element) ? [] : this.contents.slice(0, -1);
      const lagging = shown.filter((text) => !item.identities.includes(collapse(text)) || text === this.contents[0]);
      return typeof part === 'string' && [this.contents.at(-1)!, ...lagging].some((text) => alike(part, text));
    });
  }

  private miss(event: Event, hit: Element): void {
    this.state = 'missed';
    this.passedOn = hit === this.options.nextBox;
    this.instead = this.target.otherItemAround(hit) ?? describeInPlace(hit);
    swallow(event);
  }

  /** Whether the next try can carry on in `field`. Throws where our text was left behind in another item. */
  canCarryOnIn(field: Element): boolean {
    if (!this.hasTyped) return false;
    const text = this.contents.at(-1)!;
    if (alike(contentOf(field), text)) return true;
    const old = this.target.element;
    const holder =
      old !== field && isLive(old) && contentOf(old) === text ? this.target.otherItemAround(old) : undefined;
    if (holder !== undefined && text !== '') throw new Unresolved({ kind: 'stranded', text, holder });
    // Only keys that left no trace are typed again. For the others, reading back tells whether they were taken or lost.
    const [word] =
      this.contents
        .slice(1)
        .findLast((held) => WORD.test(held))
        ?.match(WORD) ?? [];
    return this.replaced || (word !== undefined && this.isShownAnew(word));
  }
}

/** Hidden text is in it too, so that it costs no layout. */
function textAround(field: Element): string {
  const tree = field.getRootNode() as ShadowRoot;
  return (documentOf(field).body?.textContent ?? '') + (tree.host ? tree.textContent : '');
}

/** The same but for what a mask adds. */
function alike(a: string, b: string): boolean {
  return a === b || (essence(a) === essence(b) && essence(a) !== '');
}

/** A page may select its first field some time after it has loaded. The next key would then replace those before it. */
function keepTyped(field: Element): void {
  const { selectionStart, selectionEnd, value = '' } = field as HTMLInputElement;
  if (selectionStart === 0 && selectionEnd === value.length && value !== '') putCaretAtEnd(field);
}

/** Number and e-mail fields do not tell what is selected, so there the keys are put back before the page hears of it. */
function restoreTyped(field: Element, before: string, { data }: InputEvent): void {
  if (is(field, 'input') && field.selectionEnd === null && before !== '' && field.value === data)
    setValue(field, before + data);
}

export function selectContent(field: Element): void {
  if (is(field, 'input') || is(field, 'textarea')) field.select();
  else documentOf(field).getSelection()?.selectAllChildren(field);
}

export function putCaretAtEnd(field: Element): void {
  selectContent(field);
  // Number and e-mail fields have no setSelectionRange.
  if ((field as HTMLInputElement).selectionEnd != null) {
    const input = field as HTMLInputElement;
    input.setSelectionRange(input.value.length, input.value.length);
  } else documentOf(field).getSelection()?.modify('move', 'forward', 'documentboundary');
}
