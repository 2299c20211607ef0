// CSS for an element, from the names in it that a person chose rather than a build tool.
import { is, isElement, type Root } from '../dom/tree.js';
import { isChanging, steadyParts, subjectsOfAddress, VIEW_PARAMETER } from './changing.js';

const GENERATED =
  /\d{3}|\d[a-z]+\d|[:«»/[\]]|^(css|sc|jsx|jss|emotion|svelte|ng|mui|radix|react|headlessui|ember|ooui|el|rc)[-_\d]|^_|^[a-f\d]{6,}$|__(?=\w*[A-Z\d])\w{5}$/;
const STATE =
  /(^|[-_])(active|selected|current|open|opened|closed|checked|disabled|enabled|focus|focused|hover|hidden|visible|show|odd|even|first|last|done|completed|new|valid|invalid|dirty|collapsed|expanded|pos|neg|positive|negative|unread|empty)$|^(is|has|not)-|^Mui-/;
const STYLE =
  /^-?([mp][trblxyse]?|[wh]|d|bg|gap|col|text|font|border|rounded|shadow|flex|grid|items|justify|align|space|float|pull|fa|min|max|leading)-|^(flex|grid|block|inline|border|rounded|shadow|clearfix|relative|absolute|left|right|center|small|bold|btn|fa|nowrap|noprint|truncate|container|col)$/;

export function steadyId(element: Element): string | undefined {
  const id = element.getAttribute('id');
  return id && !GENERATED.test(id) && !/^\d|[-_]\d+$/.test(id) && !isChanging(id.replace(/\d/g, '')) ? id : undefined;
}

export function steadyClasses(element: Element): string[] {
  return [...element.classList].filter((name) => !GENERATED.test(name) && !STATE.test(name) && !STYLE.test(name));
}

export function withAttribute(name: string, value: string, test = '='): string {
  const plain = /^[a-z_][\w-]*$/i.test(value);
  return `[${name}${test}${plain ? value : `"${value.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, '\\a ')}"`}]`;
}

export function tagOf(element: Element): string {
  return CSS.escape(element.localName);
}

/** Selectors that speak of the element alone, steadiest first. In an item, an id is that item's own. */
export function ownSelectors(element: Element, inItem = false): string[] {
  const tag = tagOf(element);
  const id = steadyId(element);
  const by = (...names: string[]): string[] =>
    names.flatMap((name) => {
      const value = element.getAttribute(name);
      const isSteady = value && value.length < 60 && !value.includes('${') && !/\d{3}|^#$/.test(value);
      return isSteady && (name === 'name' || !isChanging(value)) && !(inItem && /\d/.test(value))
        ? `${tag}${withAttribute(name, value)}`
        : [];
    });
  const classes = steadyClasses(element).map((name) => `.${CSS.escape(name)}`);
  return [
    ...by('data-test', 'data-cy', 'data-qa', 'data-test-id'),
    ...(id && (!inItem || element.getRootNode() !== element.ownerDocument) ? [`#${CSS.escape(id)}`] : []),
    ...by('name', 'data-field', 'itemprop'),
    ...(inItem ? byNumberedName(element) : []),
    ...(element.matches('h1, h2, h3, h4, main, nav, header, footer, aside, dialog, thead') || tag.includes('-')
      ? [tag]
      : []),
    ...classes,
    ...classes.map((name) => tag + name),
    ...(inItem ? [] : by('href', 'src', 'action').filter((css) => !css.includes('?'))),
    ...(inItem ? apartFromSiblings(element) : []),
    // An aside in a tooltip tells of a state or a shortcut.
    ...by('title').filter((css) => !/=.*[([]/.test(css)),
    ...hrefSelectors(element, inItem),
    ...by('type', 'role'),
    ...(is(element, 'input') && element.name && element.matches('[type=checkbox], [type=radio], [type=submit]')
      ? by('value').map((css) => css + withAttribute('name', element.name))
      : []),
    ...(element.matches('input[type=radio]:not([name]), input[type=radio][name=""]') ? by('value') : []),
    ...(inItem || element.matches('table, form, ul, ol, iframe, select, textarea') ? [tag] : []),
  ];
}

/** A row's field by the word in `lines[3][quantity]`. */
function byNumberedName(field: Element): string[] {
  const word = /\d\](\[[a-z_]+\])/i.exec(field.getAttribute('name') ?? '')?.[1];
  return word ? [tagOf(field) + withAttribute('name', word, '*=')] : [];
}

/** By a class that a neighbour has too, beside one of its own. */
function apartFromSiblings(element: Element): string[] {
  const siblings = [...(element.parentElement?.children ?? [])].slice(0, 30);
  return steadyClasses(element).flatMap((name) => {
    const [other, ...more] = siblings.filter((each) => each !== element && each.classList.contains(name));
    const mark = other && more.length === 0 && steadyClasses(other).find((each) => !element.classList.contains(each));
    return mark ? `.${CSS.escape(name)}:not(.${CSS.escape(mark)})` : [];
  });
}

/** A link by the part of its address that says what it does, without the part that says to which record. */
function hrefSelectors(link: Element, inItem: boolean): string[] {
  const href = link.getAttribute('href');
  if (!href || !is(link, 'a') || href.includes('${')) return [];
  const by = (test: string, part: string | undefined): string[] =>
    part && /\p{L}/u.test(part) && part.length < 60 && !isChanging(part)
      ? [`a${withAttribute('href', part, test)}`]
      : [];
  if (/^(mailto|tel):/.test(href)) return by('^=', href.slice(0, href.indexOf(':') + 1));
  const [path = ''] = href.split(/[?#]/);
  const parameters = [...href.matchAll(/[?&]([\w-]+)=([^&#]*)/g)].reverse().flatMap(([whole, name, value]) => {
    const isView = VIEW_PARAMETER.test(name!) && /^[a-z_-]+$/i.test(value!);
    const isLast = href.endsWith(whole) && value === '';
    return by(isLast ? '$=' : '*=', isView ? whole : whole.slice(0, name!.length + 2));
  });
  parameters.sort((a, b) => Number(/=\w+"\]$/.test(b)) - Number(/=\w+"\]$/.test(a)));
  const isOwn = inItem || isChanging(path) || subjectsOfAddress().some((subject) => path.includes(subject));
  if (!isOwn) return [...(path === href ? [] : by('^=', path && `${path}?`)), ...parameters];
  const folder = isChanging(path) ? steadyParts(path)[0] : /^(?:\w+:\/\/[^/]*)?\/?[^/]+\/(?=.)/.exec(path)?.[0];
  const ending = /\d\/([a-z_-]+)$/i.exec(href)?.[1];
  return [...by('$=', ending && `/${ending}`), ...by('^=', folder?.includes('://') ? '' : folder), ...parameters];
}

/** The element, by something named around it. */
export function anchoredSelectors(element: Element, root: Root, inItem = false): string[] {
  const own = [...ownSelectors(element, inItem).slice(0, 3), tagOf(element)];
  const around: Element[] = [];
  for (let at = element.parentElement; at && at !== root && around.length < 6; at = at.parentElement) around.push(at);
  const before =
    !inItem && element.previousElementSibling?.matches('h2, h3, h4') && steadyId(element.previousElementSibling);
  const inside = around.flatMap((outer) => {
    const anchors = ownSelectors(outer, inItem).filter((css) => !/^(div|span|td|p)$/.test(css));
    const joints = outer === element.parentElement ? [' ', ' > '] : [' '];
    return anchors.slice(0, 2).flatMap((anchor) => joints.flatMap((joint) => own.map((css) => anchor + joint + css)));
  });
  const table = !inItem && element.closest('thead') ? ownSelectors(element.closest('table')!)[0] : undefined;
  const marked =
    !inItem && is(element, 'table') ? [...element.querySelectorAll('thead [id]')].find(steadyId) : undefined;
  if (marked) inside.push(`table:has(#${CSS.escape(marked.id)})`);
  if (table) inside.push(`${table} thead ${tagOf(element)}`);
  return before ? [`#${CSS.escape(before)} + ${tagOf(element)}`, ...inside] : inside;
}

/** The last resort: its place, counted from the nearest id or from `root`. */
export function placeSelector(element: Element, root: Root, inItem = false): string {
  const parent = element.parentElement;
  const siblings = [...(element.parentNode?.children ?? [])].filter((other) => other.localName === element.localName);
  const own = tagOf(element) + (siblings.length > 1 ? `:nth-of-type(${siblings.indexOf(element) + 1})` : '');
  if (parent === root && isElement(root)) return `> ${own}`;
  if (!parent || is(element, 'body')) return own;
  const id = inItem ? undefined : steadyId(parent);
  return `${id ? `#${CSS.escape(id)}` : placeSelector(parent, root, inItem)} > ${own}`;
}
