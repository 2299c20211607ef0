// Proposes a key: something that every item has, that no two share, and that is not just a figure that happens to differ.
import type { Locator } from '../../model/locator.js';
import { KEY_JOINT } from '../../model/text.js';
import { holds, queryAll } from '../dom/tree.js';
import { Resolver } from '../find/resolver.js';
import type { Scope } from '../find/scope.js';
import type { DraftCollection, DraftElement } from './draft.js';
import { handlesOf } from './item.js';
import { hasTrimmings, ownNameIn, selectorOfExtras } from './own-name.js';
import { byPlace, css, proposals, resolve } from './proposals.js';
import { codeWords } from './words.js';

const LONGEST_KEY = 120;
const MOST_COMPARED = 100;
const NAMING = /\b(name|title|label|subject)\b/;
const IDENTIFYING = /\b(id|key|code|sku|number|no|nr|ref|reference|e-?mail|order|invoice|username)\b/;
const CHANGING = /\b(price|total|amount|quantity|qty|count|status|state|stock|date|time|size|rank|position|index)\b/;
const REMARK = /\b(comment|description|summary|notes?|message|reason)\b/;
const PERSON = /^(user|author|customer|member)$/;
const ID_ATTRIBUTE = /^data-(?!test|cy$|qa$|react|v-|index$|row-?index$).*(id|key|sku|code|name|slug)$/;

interface Candidate {
  element: DraftElement;
  /** For each holder, the values of its items. */
  values: string[][];
  /** The element that holds it among other words. */
  partOf?: DraftElement;
  /** It is a table's first column of words, or heads its row. */
  leads?: boolean;
}

type Proposal = Pick<DraftCollection, 'elements' | 'key' | 'examples' | 'hasMixedNames'>;

/** `groups` are the items of each holder: a nested collection's key need only be unique in its own. */
export function proposeKey(elements: DraftElement[], groups: Scope[][]): Proposal {
  const read = (candidates: DraftElement[]): Candidate[] =>
    candidates.flatMap((each) => candidateFor(each, groups) ?? []);
  const whole = elements.filter(mayBeKey);
  const own = whole.map((element) => ownNameOf(element, groups));
  const firstColumn = elements.find(({ noun }) => noun === 'column');
  const shown = own
    .flatMap((element, at) => {
      const [candidate] = element ? read([element]) : [];
      const leads = whole[at] === firstColumn || headsRow(whole[at]!, groups);
      return candidate ? { ...candidate, leads, partOf: element === whole[at] ? undefined : whole[at] } : [];
    })
    .filter(isTelling)
    .sort((a, b) => rank(a) - rank(b));
  const pairs = shown.slice(0, 4).flatMap((first, at, few) => few.slice(at + 1).map((second) => [first, second]));
  const single = (candidates: Candidate[]): Candidate[][] => candidates.map((candidate) => [candidate]);
  const named = shown.filter((each) => rank(each) < 3);
  // One item shows nothing about what would tell it from a second, but a table's first column is a fair guess.
  const isTried = groups.flat().length > 1 || elements.length < 3;
  const others = shown.filter((each) => rank(each) >= 3 && (isTried || each.leads));
  const choices = [
    ...single(named),
    // An item's whole text also holds the words on its buttons.
    ...single(others.slice(0, 1).filter((each) => rank(each) === 3 || elements.length === 1)),
    ...single(read(attributesOf(groups))),
    ...single(others),
    ...(others.length > 0 || named.length > 1 ? pairs : []),
    // An item that can be renamed shows its name in a field.
    ...single(read(elements.filter(({ noun, optional }) => noun === 'field' && !optional)).filter(isTelling)),
  ];
  const chosen = groups.flat().length > 0 ? choices.find(isUnique) : undefined;
  if (!chosen) return { elements, key: [], examples: [], hasMixedNames: own.includes(undefined) };
  const parts = chosen.map(({ element }) => element);
  const [first] = parts as [DraftElement];
  // Whatever tells the items apart is their name.
  const saysWhat = [NAMING, IDENTIFYING, PERSON, REMARK].some((words) => words.test(first.name));
  if (
    parts.length === 1 &&
    (/^(text|link)$/.test(first.noun) || first.name === 'field') &&
    !saysWhat &&
    !chosen[0]!.partOf?.locator.kind.match('column')
  )
    Object.assign(first, { name: 'name', noun: 'key' });
  // The name takes the place of what holds it, and of any other entry for the same words.
  const isReplaced = (element: DraftElement): boolean =>
    chosen.some(
      ({ element: part, partOf }) =>
        partOf && !part.attribute && (partOf === element || element.nodes?.[0] === part.nodes?.[0]),
    );
  const all = [...parts.filter((part) => !elements.includes(part)), ...elements.filter((each) => !isReplaced(each))];
  return { elements: all, key: parts.map((part) => all.indexOf(part)), examples: joined(chosen)[0]!.slice(0, 2) };
}

function headsRow({ locator }: DraftElement, groups: Scope[][]): boolean {
  const [scope] = groups.flat();
  const found = scope && locator.kind === 'column' && resolve(scope, locator);
  return typeof found === 'object' && found.matches('th, [role=rowheader]');
}

/** The element itself, or the part of it that holds just the name. Nothing where no locator can part the two. */
function ownNameOf(element: DraftElement, groups: Scope[][]): DraftElement | undefined {
  const scopes = groups.flat().slice(0, MOST_COMPARED);
  const boxes = scopes.map((scope) => resolve(scope, element.locator));
  if (!boxes.every((box) => typeof box === 'object')) return element;
  const names = boxes.map(ownNameIn);
  const isMixed = names.some((name) => name.isMixed);
  if (!isMixed && !boxes.some(hasTrimmings)) return element;
  const waysTo = (node: Element, at: number): Locator[] => {
    const item = scopes[at]!.node;
    return node === item
      ? [{ kind: 'self' }]
      : [...proposals(node, item, 'text', true), byPlace(node, item, 'text', true)];
  };
  const inner = names
    .slice(0, 5)
    .flatMap(({ element: node }, at) => (node && node !== boxes[at] ? waysTo(node, at) : []));
  const item = scopes[0]!.node as Element;
  const attributes = [item, ...queryAll(item, '*')].flatMap((node) =>
    [...node.attributes]
      .filter(({ name, value }) => value === names[0]!.text && /^(data-|title$|value$|aria-label$)/.test(name))
      .flatMap(({ name }) => waysTo(node, 0).map((locator) => ({ locator, attribute: name }))),
  );
  const extras = selectorOfExtras(names);
  const isByPlace = (locator: Locator): boolean => locator.kind === 'css' && locator.value.includes(':nth');
  const ways: Pick<DraftElement, 'locator' | 'attribute' | 'without'>[] = [
    ...inner.filter((locator) => !isByPlace(locator)).map((locator) => ({ locator })),
    ...(extras ? [{ locator: element.locator, without: css(extras) }] : []),
    ...inner.filter(isByPlace).map((locator) => ({ locator })),
    ...(isMixed ? attributes : []),
  ];
  for (const way of ways) {
    const part = { ...element, ...way, noun: 'key', elements: undefined };
    const values = candidateFor(part, [scopes])?.values[0];
    if (!values?.every((value, at) => value === names[at]!.text)) continue;
    const found = scopes.map((scope) => resolve(scope, way.locator) as Element);
    if (!way.attribute && !found.every((node, at) => holds(boxes[at]!, node))) continue;
    const name = way.attribute && element.name === 'text' ? codeWords(way.attribute.replace(/^data-/, '')) : '';
    return {
      ...part,
      name: IDENTIFYING.test(name) ? name : element.name === 'text' ? 'name' : element.name,
      nodes: handlesOf(found),
    };
  }
  return isMixed ? undefined : element;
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
      nodes: handlesOf([first]),
    }));
}

/** Read as a step would read it. */
function candidateFor(element: DraftElement, groups: Scope[][]): Candidate | undefined {
  const { locator, attribute, without } = element;
  const { readCell } = new Resolver();
  const valueIn = (scope: Scope): unknown =>
    readCell(scope, {
      segments: [{ kind: 'element', locator }],
      read: { kind: 'value', attribute, without, optional: false },
    });
  const values = groups.map((scopes) => scopes.map(valueIn));
  const isPassword = (scope: Scope): boolean => {
    const found = resolve(scope, locator);
    return typeof found === 'object' && found.matches('[type=password]');
  };
  if (element.noun === 'field' && groups.flat().some(isPassword)) return undefined;
  const isPresent = (value: unknown): boolean =>
    typeof value === 'string' && value.trim() !== '' && value.length <= LONGEST_KEY;
  return values.flat().every(isPresent) ? { element, values: values as string[][] } : undefined;
}

function isTelling({ element: { name, locator }, values, leads }: Candidate): boolean {
  const all = values.flat();
  if (locator.kind === 'role' || (CHANGING.test(name) && !NAMING.test(name) && !/\b(id|code)$/.test(name)))
    return false;
  if (all.some((value) => /^(un)?checked$|\d:\d\d|\d{4}-\d\d-\d\d|\p{Sc}/u.test(value))) return false;
  const isRowNumber =
    !/\bid\b/.test(name) && values[0]!.length > 1 && values[0]!.every((value, index) => parseInt(value) === index + 1);
  const isFigure = (value: string): boolean => /^[^\p{L}]*$|^\W?[\d.,]+ ?\p{L}{1,7}\W?$/u.test(value);
  return (
    !isRowNumber &&
    (IDENTIFYING.test(name) ||
      NAMING.test(name) ||
      !all.every(isFigure) ||
      (!!leads && all.every((value) => /^#?\d{3,}$/.test(value))))
  );
}

function rank({ element: { name, noun, locator }, leads }: Candidate): number {
  if (NAMING.test(name) || noun === 'heading') return noun === 'link' ? 1 : 0;
  if (IDENTIFYING.test(name) && !/ link$/.test(name)) return leads ? 1.5 : 2;
  if ((REMARK.test(name) || name === 'type') && !leads) return 3.5;
  return locator.kind === 'self' && noun !== 'key' ? 4 : leads ? 1.8 : 3;
}

function joined(parts: Candidate[]): string[][] {
  return parts[0]!.values.map((values, group) =>
    values.map((_, index) => parts.map((part) => part.values[group]![index]).join(KEY_JOINT)),
  );
}

function isUnique(parts: Candidate[]): boolean {
  return joined(parts).every((keys) => new Set(keys).size === keys.length);
}
