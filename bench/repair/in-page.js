// Runs in the page: chooses entries as a tester might have written them, changes the page, and judges new locators.
import { beginPass } from '../../src/in-page/dom/pass.js';
import { isVisible } from '../../src/in-page/dom/visibility.js';
import { locateAll } from '../../src/in-page/find/locate.js';
import { accessibleName, labelTextsOf, roleOf } from '../../src/in-page/find/naming.js';
import { beginNotingMatches, noteMatches } from '../../src/in-page/matches.js';
import { recordLook } from '../../src/in-page/repair/record.js';
import { change, remove, seeded } from './changes.js';

const CONTROL =
  'a[href], button, input:not([type=hidden]), select, textarea, [role=button], [role=tab], [role=combobox]';
const REMOVED_SHARE = 0.25;
const css = (value) => ({ kind: 'css', value });
const spoken = (text) =>
  (
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  )
    .slice(-4)
    .join(' ');
const isPlain = (name) => /^[a-z][\w-]*$/i.test(name ?? '') && !/\d{2}|^css-/.test(name);
const isRelated = (one, other) => one.contains(other) || other.contains(one);
const hasOwnWords = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());

function labelOf(element) {
  const label = element.matches(CONTROL) ? (labelTextsOf(element)[0] ?? accessibleName(element)) : '';
  return label.length < 40 && /\p{L}/u.test(label) ? label : '';
}

/** The ways to write a locator for it, each with the change that breaks it. */
function waysTo(element, roots) {
  const [id, testid, label] = [element.getAttribute('id'), element.getAttribute('data-testid'), labelOf(element)];
  const parent = element.parentElement;
  const outer = isPlain(parent.getAttribute('id'))
    ? `#${parent.getAttribute('id')}`
    : isPlain(parent.classList[0]) && `.${parent.classList[0]}`;
  const ways = [
    isPlain(id) && ['id', css(`#${id}`)],
    testid && ['id', { kind: 'testid', value: testid }],
    ...[...element.classList].filter(isPlain).map((name) => ['class', css(`.${name}`)]),
    outer && ['wrapper', css(`${outer} > ${element.localName}`)],
    label && labelTextsOf(element)[0] && ['label', { kind: 'label', value: label }],
    label &&
      !element.labels?.length &&
      roleOf(element) && ['label', { kind: 'role', value: roleOf(element), name: label }],
  ];
  const findsOne = (locator) => roots.every((root) => locateAll(root, locator).length === 1);
  return ways.filter((way) => way && findsOne(way[1]) && locateAll(roots[0], way[1])[0] === element);
}

function entryFor(element, roots, random, wanted) {
  const ways = waysTo(element, roots).filter(([cause]) => !wanted || cause === wanted);
  if (ways.length === 0) return undefined;
  const [cause, locator] = random.pick(ways);
  const code = element.getAttribute('data-testid') ?? element.getAttribute('id') ?? element.classList[0] ?? '';
  const name = spoken(labelOf(element)) || spoken(cause === 'class' ? locator.value : code);
  return name ? { name, locator, cause, isRemoved: random.next() < REMOVED_SHARE } : undefined;
}

/** A list, of which the container, the items or an element inside them is to break. */
function draftList(random) {
  for (const box of random.shuffled([...document.querySelectorAll('ul, ol, table, div')].filter(isVisible))) {
    const items = [...(box.tBodies?.[0] ?? box).children].filter(isVisible);
    if (items.length < 2 || items.some(({ localName }) => localName !== items[0].localName)) continue;
    const shared = [...items[0].classList].find(
      (name) => isPlain(name) && items.every((item) => item.matches(`.${name}`)),
    );
    const item = css(shared ? `.${shared}` : box.tBodies ? 'tbody > tr' : '> li');
    const container = entryFor(box, [document], random, random.pick(['id', 'class']));
    if (!container || locateAll(box, item).length !== items.length) continue;
    const parts = [...items[0].querySelectorAll('*')].filter(
      (part) => isVisible(part) && (part.matches(CONTROL) || hasOwnWords(part)),
    );
    const inner = [
      ...new Map(
        parts.flatMap((part) => entryFor(part, items, random) ?? []).map((each) => [each.name, each]),
      ).values(),
    ].slice(0, 3);
    if (inner.length === 0) continue;
    const breaks = random.pick(['container', 'element', ...(shared ? ['items'] : [])]);
    return { box, entry: { ...container, list: { item, inner, breaks } } };
  }
  return undefined;
}

function draft(seed, count) {
  const random = seeded(seed);
  const list = draftList(random);
  const [taken, entries] = list ? [[list.box], [list.entry]] : [[], []];
  const all = [...document.body.querySelectorAll('*')].filter(
    (element) =>
      (element.matches(CONTROL) || (hasOwnWords(element) && !element.closest(`${CONTROL}, label`))) &&
      isVisible(element),
  );
  for (let tries = 0; entries.length < count && tries < 4 * count; tries++) {
    const cause = random.pick(['id', 'class', 'wrapper', 'label']);
    for (const element of random.shuffled(all)) {
      const entry = !taken.some((other) => isRelated(other, element)) && entryFor(element, [document], random, cause);
      if (!entry || entries.some(({ name }) => name.replaceAll(' ', '') === entry.name.replaceAll(' ', ''))) continue;
      taken.push(element);
      entries.push(entry);
      break;
    }
  }
  return entries;
}

/** The milliseconds that a passing step spends on recording each entry, which it does once in a run. */
function timeRecords(entries) {
  return entries.map(({ locator }) => {
    beginPass();
    beginNotingMatches();
    noteMatches(locator, document, locateAll(document, locator));
    const start = performance.now();
    const { records } = recordLook(
      { segments: [{ kind: 'element', locator }], read: { kind: 'place' } },
      { record: [0], expected: {} },
    );
    return { time: performance.now() - start, bytes: JSON.stringify(records).length };
  });
}

let cases = [];

/** Changes all the entries at once, as a release would. */
function release(seed, entries) {
  const random = seeded(seed);
  cases = entries.map((entry) => {
    const found = locateAll(document, entry.locator);
    if (!entry.list || entry.list.breaks === 'container' || !found[0])
      return { ...entry, roots: [document], truth: [found] };
    const { item, inner, breaks } = entry.list;
    const items = locateAll(found[0], item);
    if (breaks === 'items') return { ...entry, locator: item, cause: 'class', roots: found, truth: [items] };
    return { ...inner[0], roots: items, truth: items.map((each) => locateAll(each, inner[0].locator)) };
  });
  for (const each of cases) {
    const elements = each.truth.flat();
    if (elements.length > 0) each.how = each.isRemoved ? remove(elements, random) : change(elements, each, random);
  }
}

/** For each entry, the locator that it has after `spec-run repair`. */
function judge(locators) {
  return cases.map(({ name, cause, how, isRemoved, locator, roots, truth }, index) => {
    const isIntact = isRemoved || truth.flat().every((element) => element.isConnected);
    const isBroken = roots.every((root) => (root.isConnected ?? true) && locateAll(root, locator).length === 0);
    const isRight = (root, at) => {
      const found = locateAll(root, locators[index]);
      const shown = found.length > truth[at].length ? found.filter(isVisible) : found;
      return shown.length === truth[at].length && shown.every((element) => truth[at].includes(element));
    };
    const isProposed = ['kind', 'value', 'name'].some((key) => locators[index][key] !== locator[key]);
    const verdict =
      !how || !isIntact || !isBroken
        ? 'void'
        : !isProposed
          ? 'none'
          : !isRemoved && roots.every(isRight)
            ? 'right'
            : 'wrong';
    return { name, cause, how, isRemoved, verdict, locator, proposed: isProposed ? locators[index] : undefined };
  });
}

export function call(method, ...args) {
  beginPass();
  return { draft, timeRecords, release, judge }[method](...args);
}
