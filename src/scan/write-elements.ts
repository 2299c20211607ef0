// Writes drafted elements, and their collections, as the YAML that a tester would have written.
import { stringify } from 'yaml';
import { mask } from '../common/secrets.js';
import { plural, quote, shorten } from '../common/wording.js';
import type { DraftCollection, DraftElement } from '../in-page/survey/draft.js';
import { describeLocator, type Locator } from '../model/locator.js';
import { collapse } from '../model/text.js';
import { elementNames, Names } from './names.js';

export class ElementWriter {
  private readonly documents: string[][] = [];

  constructor(
    private readonly page: string,
    private readonly collectionNames: Names,
  ) {}

  get collections(): string[] {
    return this.documents.map((lines) => lines.join('\n'));
  }

  /** `within` is how a step names the container. */
  elements(all: DraftElement[], within: string, names = elementNames(all)): string[] {
    const safe = all.filter(isWritable);
    const linesOf = (unseen: boolean): string[] =>
      safe.filter((each) => !!each.unseen === unseen).flatMap((each) => this.element(each, names.get(each)!, within));
    const [seen, unseen] = [linesOf(false), linesOf(true)];
    const aside = unseen.length > 0 ? ['Not visible during the scan. To use one, remove its #.', ...unseen] : [];
    const lines = indent([...seen, ...aside.map((line) => `# ${line}`)]);
    return seen.length > 0 ? ['elements:', ...lines] : lines.length > 0 ? ['# elements:', ...lines] : [];
  }

  element(element: DraftElement, name: string, within: string): string[] {
    const { locator, attribute, without, options, optional, collection, component } = element;
    const pairs = (collection ?? component) && locator.kind === 'self' ? [] : pairsOf(locator);
    if (component) pairs.push(`component: ${scalar(component.name)}`);
    if (attribute) pairs.push(`attribute: ${scalar(attribute)}`);
    if (without) pairs.push(`without: ${inline(without)}`);
    if (options) pairs.push(`options: ${inline(options)}`);
    if (collection) pairs.push(`collection: ${scalar(this.collection(collection, name, within))}`);
    if (optional) pairs.push('optional: true');
    const { elements = [] } = element;
    const inner = this.elements(elements, ` in ${quote(name)}${within}`, elementNames(elements, component?.names));
    if (inner.length > 0) return [`${scalar(name)}:`, ...indent([...pairs, ...inner])];
    return [
      `${scalar(name)}: ${pairs.length === 1 && !collection && !component ? inline(locator) : `{ ${pairs.join(', ')} }`}`,
    ];
  }

  /** Gives its name. */
  private collection(draft: DraftCollection, element: string, within: string): string {
    const page = this.page.split(': ').at(-1)!;
    const isPagesOwn = page.toLowerCase().endsWith(element);
    const name = this.collectionNames.take(isPagesOwn ? `${page} list` : `${page} ${element}`);
    const names = elementNames(draft.elements);
    const key = draft.key.map((index) => scalar(names.get(draft.elements[index]!)!));
    const [example] = draft.examples.filter((text) => mask(text) === text && !text.includes('"'));
    const item = `${example === undefined ? 'item 1' : quote(shorten(collapse(example), 80))} in ${quote(element)}${within}`;
    const lines = [
      `# ${draft.count === 0 ? 'It was empty, so no key could be tried' : `${plural(draft.count, 'item')} seen`}. A step names one like this: ${item}`,
      ...(draft.hasMixedNames
        ? ['# It has no key, since no locator finds just a name, without the buttons or badges beside it.']
        : []),
      `collection: ${scalar(name)}`,
      `item: ${inline(draft.item)}`,
      ...(key.length > 0 ? [`key: ${key.length > 1 ? `[${key.join(', ')}]` : key[0]}`] : []),
      ...(draft.scroll ? ['scroll: true'] : []),
    ];
    this.documents.push(lines);
    lines.push(...this.elements(draft.elements, ` of ${item}`, names));
    const inner = new Names([...names.values()]).take('children');
    if (draft.twigs)
      lines.push(`  ${inner}: { ${pairsOf(draft.twigs).join(', ')}, collection: ${scalar(name)}, optional: true }`);
    return name;
  }
}

/** It is not, if its words hold a secret. */
export function isWritable({ locator, name }: DraftElement): boolean {
  const described = describeLocator(locator);
  const words = /^(role|text|label|placeholder|xpath):|\[(aria-label|value|title)/.test(described)
    ? `${described} ${name}`
    : '';
  return mask(words) === words;
}

export function pairsOf(locator: Locator): string[] {
  if (!('value' in locator)) return ['self: true'];
  const name = locator.kind === 'role' && locator.name !== undefined ? [`name: ${scalar(locator.name)}`] : [];
  return [`${locator.kind}: ${scalar(locator.value!)}`, ...name];
}

function inline(locator: Locator): string {
  return locator.kind === 'css' ? scalar(locator.value) : `{ ${pairsOf(locator).join(', ')} }`;
}

/** Quoted unless it reads as itself anywhere, between braces too. */
export function scalar(text: string): string {
  const isPlain =
    /^[\p{L}./][\p{L}\p{M}\p{N} ./_'>()=&?%-]*$/u.test(text) && stringify(text, { lineWidth: 0 }) === `${text}\n`;
  if (isPlain || /^(https?:\/|\/)[^\s#{}[\],]*[^\s#{}[\],:]$/.test(text)) return text;
  return text.includes('"') && !/['\p{C}]/u.test(text) ? `'${text}'` : JSON.stringify(text);
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
