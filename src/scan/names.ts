// Makes a draft's names unique: among the elements of a container, and among a project's pages and collections.
import { mask } from '../common/secrets.js';
import type { DraftElement, Survey } from '../in-page/survey/draft.js';
import { nameKey } from '../model/names.js';
import { collapse } from '../model/text.js';

const LONGEST_PAGE_NAME = 40;

/** Of namesakes, the first of these keeps the plain name. */
const PRECEDENCE = [
  'key',
  'column',
  'table',
  'list',
  'field',
  'dropdown',
  'checkbox',
  'choice',
  'heading',
  'button',
  'link',
];

export class Names {
  private readonly taken: Set<string>;

  constructor(taken: string[] = []) {
    this.taken = new Set(taken.map(nameKey));
  }

  has(name: string): boolean {
    return this.taken.has(nameKey(name));
  }

  /** The first that is free, or else the last with a number. */
  take(...choices: string[]): string {
    let name = choices.find((choice) => !this.has(choice));
    for (let number = 2; name === undefined || this.has(name); number++) name = `${choices.at(-1)} ${number}`;
    this.taken.add(nameKey(name));
    return name;
  }
}

/** `taken` are the names that the container has already. */
export function elementNames(elements: DraftElement[], taken: string[] = []): Map<DraftElement, string> {
  const names = new Names(taken);
  const order = ({ noun, unseen }: DraftElement): number =>
    (unseen ? 100 : 0) + (PRECEDENCE.includes(noun) ? PRECEDENCE.indexOf(noun) : PRECEDENCE.length);
  const nouns = new Map<string, string>();
  const nameOf = ({ name, noun, context, code }: DraftElement): string => {
    if (!nouns.has(name) && !names.has(name)) nouns.set(name, noun);
    const withNoun = nouns.get(name) === noun || name.endsWith(noun) || noun === 'key' ? [] : [`${name} ${noun}`];
    const withContext =
      context && !name.includes(context) ? [context.includes(name) ? context : `${context} ${name}`] : [];
    const choices = [
      name,
      ...withNoun,
      ...withContext.filter((each) => mask(each) === each),
      ...(code && code !== name && /\s/.test(code) ? [code] : []),
    ];
    return names.take(choices.find((choice) => !names.has(choice)) ?? withNoun[0] ?? name);
  };
  return new Map(elements.toSorted((a, b) => order(a) - order(b)).map((element) => [element, nameOf(element)]));
}

/** What the page might be called, best first. */
export function pageNames({ names: shown, url }: Survey): string[] {
  const file =
    URL.parse(url)
      ?.pathname.split('/')
      .findLast((part) => /^[a-z][\w.-]*$/i.test(part)) ?? 'Home';
  const fromAddress = file.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ');
  const names = shown
    .filter((text) => mask(text) === text)
    .map((text) => collapse(text.replace(/\(\d+\)|["“”„«»\\${}]/g, ' ')).replace(/^[\s,:;–—-]+|[\s,:;!–—-]+$/g, ''))
    .map((text) => text.replace(/ (for|of|by|from)$/, ''))
    .filter((text) => /\p{L}/u.test(text) && text.length <= LONGEST_PAGE_NAME)
    .sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b)));
  // A heading or a title may be the site's, so the address stands by to tell its pages apart.
  return [...names, fromAddress[0]!.toUpperCase() + fromAddress.slice(1)];
}
