import type { Locator } from '../../model/locator.js';
import { collapse, typographicSpellings } from '../../model/text.js';
import { documentOf, holds, isElement, isFrame, queryAll, type Root } from '../dom/tree.js';
import { byText } from './by-text.js';
import { cellsUnder } from './columns.js';
import { Unresolved } from './errors.js';
import { byKind } from './labelled.js';
import { hasName, hasRole, labelledIn, labelTextsOf } from './naming.js';
import { dataRows } from './table-rows.js';

/** Every match inside `root`, visible or not. The locator's text is compared, never put into a selector. */
export function locateAll(root: Root, locator: Locator): Element[] {
  switch (locator.kind) {
    case 'css':
      return byCss(root, locator.value);
    case 'frame':
      return byCss(root, locator.value).flatMap((found) =>
        isFrame(found) ? [found] : queryAll(found, 'iframe, frame'),
      );
    case 'xpath':
      return byXpath(root, locator.value);
    case 'testid':
      return queryAll(root, '[data-testid]').filter((found) => found.getAttribute('data-testid') === locator.value);
    case 'placeholder':
      return bySpelling(locator.value, (text) =>
        queryAll(root, '[placeholder]').filter((found) => placeholderOf(found) === text),
      );
    case 'label':
      return bySpelling(locator.value, (text) => byLabel(root, text));
    case 'role':
      return byRole(root, locator.value, locator.name);
    case 'text':
      return bySpelling(locator.value, (text) => byText(root, text));
    case 'column':
      return bySpelling(locator.value, (text) => cellsUnder(root, text));
    case 'labelled':
      return byKind(root, locator.as, locator.value);
    case 'rows':
      return dataRows(root);
    case 'self':
      return [isElement(root) ? root : root.documentElement];
    case 'anyOf':
      return inPageOrder(root, new Set(locator.choices.flatMap((choice) => locateAll(root, choice))));
  }
}

/** The other kind of apostrophe is tried only where the text as it is written finds nothing. */
function bySpelling(written: string, find: (text: string) => Element[]): Element[] {
  for (const text of typographicSpellings(collapse(written))) {
    const found = find(text);
    if (found.length > 0) return found;
  }
  return [];
}

export function placeholderOf(element: Element): string {
  return collapse(element.getAttribute('placeholder') ?? '');
}

function inPageOrder(root: Root, found: Set<Element>): Element[] {
  if (found.size < 2) return [...found];
  return [...new Set([...queryAll(root, '*').filter((element) => found.has(element)), ...found])];
}

function byCss(root: Root, css: string): Element[] {
  try {
    return queryAll(root, css);
  } catch {
    throw new Unresolved({ kind: 'bad locator', message: `this browser does not understand the CSS ${css}` });
  }
}

function byXpath(root: Root, xpath: string): Element[] {
  try {
    const result = documentOf(root).evaluate(xpath, root, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    const nodes = Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));
    return nodes.filter(isElement).filter((found) => holds(root, found));
  } catch {
    throw new Unresolved({ kind: 'bad locator', message: `the XPath ${xpath} does not select elements` });
  }
}

/** A dropdown's list often bears the dropdown's own label. */
function byLabel(root: Root, label: string): Element[] {
  const all = labelledIn(root).filter((found) => labelTextsOf(found).includes(label));
  const hasDropdown = all.some((found) => found.matches('[role=combobox], [aria-haspopup]'));
  return hasDropdown ? all.filter((found) => !found.matches('[role=listbox], [role=menu]')) : all;
}

function byRole(root: Root, role: string, name?: string): Element[] {
  const all = queryAll(root, '*').filter((element) => hasRole(element, role));
  return name === undefined ? all : bySpelling(name, (text) => all.filter((element) => hasName(element, text)));
}
