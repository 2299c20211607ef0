import { collapse, essence } from '../../model/text.js';
import { describeInPlace } from '../dom/describe.js';
import { documentOf, focusedElement, holds, is, isLive } from '../dom/tree.js';
import { Stuck } from '../find/stuck.js';
import type { CellResult, Verdict } from '../protocol.js';
import { contentOf } from '../read/controls.js';
import { type Guard, KEY_EVENTS, swallow, targetOf } from './gate.js';
import type { HeldItem, HeldTarget } from './target.js';

/** Lets each key through only while the field still belongs to the named item. After one miss, no key gets through. */
export class TypingGuard implements Guard {
  /** What the field has held after each key of ours, the latest last. */
  readonly contents: string[];
  private state: Verdict['state'] = 'unseen';
  private landed = 0;
  private keyIsDown = false;
  private at?: number;
  private instead?: string;

  constructor(
    public target: HeldTarget,
    private readonly keysToCome: number,
    /** The guard of the try that this one carries on from. */
    private readonly earlier?: TypingGuard,
  ) {
    this.contents = [...(earlier?.contents ?? []), contentOf(target.element)];
  }

  /** Before the page hears of the last key: it may leave then, and Chromium drops answers that are given after that. */
  get decided(): boolean {
    return this.landed >= this.keysToCome;
  }

  get hasTyped(): boolean {
    return this.landed > 0 || this.earlier !== undefined;
  }

  judge(event: Event): void {
    if (!KEY_EVENTS.includes(event.type) || (event as KeyboardEvent).key === 'Shift') return;
    if (this.state === 'missed') return swallow(event);
    const hit = targetOf(event);
    // The edit was let through a moment ago, and may itself have changed the key.
    if (event.type === 'input') return holds(this.target.element, hit) ? this.land() : undefined;
    if (!this.isOnTarget(hit)) return this.miss(event, hit);
    if (this.state === 'unseen' && !this.earlier) selectContent(this.target.element);
    else if (event.type === 'keydown' && this.hasTyped) keepTyped(this.target.element);
    this.state = 'delivered';
    if (event.type === 'keydown') this.keyIsDown = true;
    if (event.type === 'keyup') this.land();
  }

  judgeLate(event: Event): void {
    if (this.state === 'delivered' && !this.isOnTarget(targetOf(event))) this.miss(event, targetOf(event));
  }

  /** For signs that have no key of their own. */
  insert(text: string): void {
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
    owner.execCommand('insertText', false, text);
    this.land();
  }

  verdict(): Verdict {
    const found = this.isIntact() ? this.target : this.target.refind();
    const value = found instanceof Stuck ? undefined : contentOf(found.element);
    return {
      state: this.state,
      landed: this.landed,
      value,
      at: this.at,
      instead: this.instead,
      renamed: this.target.renamed,
    };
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
    if (holder !== undefined && text !== '') throw new Stuck({ kind: 'stranded', text, holder });
    return false;
  }
}

/** The same but for what a mask adds. */
function alike(a: string, b: string): boolean {
  return a === b || (essence(a) === essence(b) && essence(a) !== '');
}

/** A page may select its first field some time after it has loaded. The next key would then replace those before it. */
function keepTyped(field: Element): void {
  const { selectionStart, selectionEnd, value = '' } = field as HTMLInputElement;
  // Number and e-mail fields do not tell what is selected in them.
  const isAll =
    selectionEnd == null
      ? String(documentOf(field).getSelection()) === value
      : selectionStart === 0 && selectionEnd === value.length;
  if (isAll && value !== '') putCaretAtEnd(field);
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
