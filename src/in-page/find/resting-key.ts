// A row may show links in its key's cell while the pointer is on it. Its key is what it reads without them.
import { collapse } from '../../model/text.js';
import { perPass } from '../dom/pass.js';
import { forEachRule } from '../dom/style-rules.js';
import { renderedText } from '../dom/text.js';
import type { CellResult, Query } from '../protocol.js';

const ACTIVE = ':hover, :focus-within';
const PRESSABLE = 'a, button, [role=button], input';
const REVEALS = /(^|; )(opacity|visibility|display|position|left|inset|clip|clip-path|max-height|transform):/;

/** For rows that a script, or a style sheet that cannot be read, changes under the pointer. */
const atRest = new WeakMap<Element, { name: string; written: string | null; parts: CellResult[] }>();

const nameOf = perPass((identity: Query[]): string => JSON.stringify(identity));

export function restingKey(item: Element, identity: Query[], parts: CellResult[]): CellResult[] {
  const [name, written] = [nameOf(identity), item.textContent];
  if (!item.matches(ACTIVE)) {
    atRest.set(item, { name, written, parts });
    return parts;
  }
  const before = atRest.get(item);
  const isSame = before?.name === name && before.written === written;
  return parts.map((part, index) => {
    const { read } = identity[index]!;
    if (typeof part !== 'string' || read.kind !== 'value' || read.attribute !== undefined) return part;
    const former = isSame ? before.parts[index] : undefined;
    if (former === part) return part;
    const links = [...item.querySelectorAll(PRESSABLE)].map((link) => renderedText(link));
    if (!links.some((words) => words !== '' && words !== part && part.includes(words))) return part;
    const isTyping = item.querySelector(':is(input, textarea, select):focus') !== null;
    if (typeof former === 'string' && former !== '' && part.includes(former) && !isTyping) return former;
    return revealedIn(item).reduce((key, words) => withoutLast(key, words) || key, part);
  });
}

function withoutLast(text: string, words: string): string {
  const at = text.lastIndexOf(words);
  return at < 0 ? text : collapse(text.slice(0, at) + text.slice(at + words.length));
}

/** The words of the links and buttons that a style shows while something around them is hovered. */
function revealedIn(item: Element): string[] {
  const parts = new Set<Element>();
  forEachRule(item.getRootNode() as Document, (selector, style) => {
    if (!/:(hover|focus-within)\)*[ >]/.test(selector) || !REVEALS.test(style.cssText)) return;
    for (const part of item.querySelectorAll(selector)) {
      if (part.matches(PRESSABLE) || (part.querySelector(PRESSABLE) && !part.matches('td, th'))) parts.add(part);
    }
  });
  return [...parts].map((part) => renderedText(part)).filter(Boolean);
}
