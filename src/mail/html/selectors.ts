// The selectors that mail programs support. One with a pseudo-class, such as :hover, fits nothing.
import type { AttributeSelector, CssNode } from 'css-tree';
import type { MailElement } from './tree.js';

/** `parts` are a selector's, in the order in which they are written. */
export function matches(element: MailElement, parts: CssNode[], last = parts.length - 1): boolean {
  for (let at = last; at >= 0; at--) {
    const part = parts[at]!;
    if (part.type === 'Combinator')
      return matchesRelative(element, part.name, (other) => matches(other, parts, at - 1));
    if (!fits(element, part)) return false;
  }
  return true;
}

export function specificityOf(parts: CssNode[]): number {
  const weights: Record<string, number> = { IdSelector: 1e6, ClassSelector: 1e3, AttributeSelector: 1e3 };
  const weightOf = (part: CssNode): number =>
    part.type === 'TypeSelector' ? Number(part.name !== '*') : (weights[part.type] ?? 0);
  return parts.reduce((sum, part) => sum + weightOf(part), 0);
}

function matchesRelative(element: MailElement, combinator: string, test: (other: MailElement) => boolean): boolean {
  const way = '+~'.includes(combinator) ? 'previous' : 'parent';
  for (let other = element[way]; other?.name; other = other[way]) {
    if (test(other)) return true;
    if ('>+'.includes(combinator)) break;
  }
  return false;
}

function fits({ name, attributes }: MailElement, part: CssNode): boolean {
  if (part.type === 'TypeSelector') return part.name === '*' || part.name.toLowerCase() === name;
  if (part.type === 'IdSelector') return attributes.id === part.name;
  if (part.type === 'ClassSelector') return hasWord(attributes.class ?? '', part.name);
  return part.type === 'AttributeSelector' && fitsAttribute(attributes[part.name.name.toLowerCase()], part);
}

function fitsAttribute(own: string | undefined, { matcher, value }: AttributeSelector): boolean {
  if (typeof own !== 'string' || !value) return typeof own === 'string';
  const wanted = value.type === 'String' ? value.value : value.name;
  if (matcher === '~=') return hasWord(own, wanted);
  if (matcher === '*=') return own.includes(wanted);
  if (matcher === '^=') return own.startsWith(wanted);
  return matcher === '$=' ? own.endsWith(wanted) : own === wanted;
}

function hasWord(list: string, word: string): boolean {
  return list.includes(word) && list.split(/\s+/).includes(word);
}
