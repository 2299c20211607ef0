// Proposes a key: something that every item has, that no two share, and that is not just a figure that happens to differ.
import { KEY_JOINT } from '../../model/text.js';
import { Resolver } from '../find/resolver.js';
import type { Scope } from '../find/scope.js';
import type { DraftCollection, DraftElement } from './draft.js';
import { codeWords } from './words.js';

const LONGEST_KEY = 80;
const NAMING = /\b(name|title|label|subject)\b/;
const IDENTIFYING = /\b(id|key|code|sku|number|no|nr|ref|reference|e-?mail|order|invoice|username)\b/;
const CHANGING = /\b(price|total|amount|quantity|qty|count|status|state|stock|date|time|size|rank|position|index)\b/;
const ID_ATTRIBUTE = /^data-(?!test|cy$|qa$|react|v-|index$|row-?index$).*(id|key|sku|code|name|slug)$/;

interface Candidate {
  element: DraftElement;
  /** For each holder, the values of its items. */
  values: string[][];
}

type Proposal = Pick<DraftCollection, 'elements' | 'key' | 'examples'>;

/** `groups` are the items of each holder: a nested collection's key need only be unique in its own. */
export function proposeKey(elements: DraftElement[], groups: Scope[][]): Proposal {
  const read = (candidates: DraftElement[]): Candidate[] =>
    candidates.flatMap((each) => candidateFor(each, groups) ?? []);
  const shown = read(elements.filter(mayBeKey))
    .filter(isTelling)
    .sort((a, b) => rank(a) - rank(b));
  const pairs = shown.slice(0, 4).flatMap((first, at, few) => few.slice(at + 1).map((second) => [first, second]));
  const single = (candidates: Candidate[]): Candidate[][] => candidates.map((candidate) => [candidate]);
  const named = shown.filter((each) => rank(each) < 3);
  // One item shows nothing about what would tell it from a second, but a table's first column is a fair guess.
  const isTried = groups.flat().length > 1 || elements.length < 3;
  const others = shown.filter(
    (each) => rank(each) >= 3 && (isTried || (each.element === elements[0] && each.element.noun === 'column')),
  );
  const choices = [
    ...single(named),
    // An item's whole text also holds the words on its buttons.
    ...single(others.slice(0, 1).filter((each) => rank(each) === 3 || elements.length === 1)),
    ...single(read(attributesOf(groups))),
    ...single(others),
    ...(others.length > 0 || named.length > 1 ? pairs : []),
  ];
  const chosen = groups.flat().length > 0 ? choices.find(isUnique) : undefined;
  if (!chosen) return { elements, key: [], examples: [] };
  const parts = chosen.map(({ element }) => element);
  // Whatever tells the items apart is their name.
  if (/^(text|link)$/.test(parts[0]!.name) && parts.length === 1) parts[0]!.name = 'name';
  const all = [...parts.filter((part) => !elements.includes(part)), ...elements];
  return { elements: all, key: parts.map((part) => all.indexOf(part)), examples: joined(chosen)[0]!.slice(0, 2) };
}

function mayBeKey({ noun, optional }: DraftElement): boolean {
  return !optional && /^(column|text|heading|link)$/.test(noun);
}

function attributesOf(groups: Scope[][]): DraftElement[] {
  const first = groups.flat()[0]?.node as Element | undefined;
  return (first?.getAttributeNames() ?? [])
    .filter((attribute) => ID_ATTRIBUTE.test(attribute))
    .map((attribute) => ({
      name: codeWords(attribute.slice('data-'.length)) || 'id',
      noun: 'key',
      locator: { kind: 'self' },
      attribute,
    }));
}

/** Read as a step would read it. */
function candidateFor(element: DraftElement, groups: Scope[][]): Candidate | undefined {
  const { locator, attribute } = element;
  const { readCell } = new Resolver();
  const valueIn = (scope: Scope): unknown =>
    readCell(scope, { segments: [{ kind: 'element', locator }], read: { kind: 'value', attribute, optional: false } });
  const values = groups.map((scopes) => scopes.map(valueIn));
  const isPresent = (value: unknown): boolean =>
    typeof value === 'string' && value.trim() !== '' && value.length <= LONGEST_KEY;
  return values.flat().every(isPresent) ? { element, values: values as string[][] } : undefined;
}

function isTelling({ element: { name, locator }, values }: Candidate): boolean {
  if (locator.kind === 'role' || (CHANGING.test(name) && !NAMING.test(name))) return false;
  const all = values.flat();
  if (all.some((value) => /^(un)?checked$|\d:\d\d|\d{4}-\d\d-\d\d|\p{Sc}/u.test(value))) return false;
  const isRowNumber = name === 'number' && values[0]!.every((value, index) => parseInt(value) === index + 1);
  const isFigure = (value: string): boolean => /^[^\p{L}]*$|^\W?[\d.,]+ ?\p{L}{1,7}\W?$/u.test(value);
  return !isRowNumber && (IDENTIFYING.test(name) || NAMING.test(name) || !all.every(isFigure));
}

function rank({ element: { name, noun, locator } }: Candidate): number {
  if (NAMING.test(name) || noun === 'heading') return noun === 'link' ? 1 : 0;
  if (IDENTIFYING.test(name) && !/ link$/.test(name)) return 2;
  return locator.kind === 'self' ? 4 : 3;
}

function joined(parts: Candidate[]): string[][] {
  return parts[0]!.values.map((values, group) =>
    values.map((_, index) => parts.map((part) => part.values[group]![index]).join(KEY_JOINT)),
  );
}

function isUnique(parts: Candidate[]): boolean {
  return joined(parts).every((keys) => new Set(keys).size === keys.length);
}
