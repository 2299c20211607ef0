// Which elements a tester would want a name for.
import { childrenOf, closest, is, isElement, isFrame, parentOf, queryAll, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { labelsOf } from '../find/naming.js';
import { controlOf } from '../read/controls.js';
import { steadyId } from './selectors.js';

export type ElementKind = 'field' | 'dropdown' | 'button' | 'link' | 'heading' | 'text' | 'frame';

const BUTTON = `button, summary, input:is([type=button], [type=submit], [type=reset], [type=image]), [role=button],
  [role=tab], [role=menuitem]`;
const MESSAGE = 'output, progress, meter, [role=status], [role=alert], [aria-live]:not([aria-live=off])';
const TELLING_CLASS =
  /(^|[-_ ])(error|alert|notice|message|flash|warning|success|toast|total|count|badge|status)(box)?($|[-_ ])/i;

export const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
export const LANDMARK = `nav, aside, dialog, [role=navigation], [role=banner], [role=contentinfo], [role=complementary],
  [role=dialog], [role=alertdialog], :is(header, footer):not(:is(main, article, section, li, [role=main]) *)`;

export function elementsIn(parent: Element): Element[] {
  return [...childrenOf(parent)]
    .filter(isElement)
    .filter((child) => !child.matches('script, style, template, noscript'));
}

/** Something to act on. */
export function controlKind(element: Element): ElementKind | undefined {
  if (isFrame(element)) return 'frame';
  if (!is(element, 'select') && element.matches('[role=combobox], [role=listbox], [aria-haspopup=listbox]'))
    return is(element, 'input') ? 'field' : 'dropdown';
  if (element.matches(BUTTON)) return 'button';
  if (controlOf(element) !== 'none' || element.matches('[role=slider], [role=textbox]')) return 'field';
  if (element.matches('a[href], [role=link]')) return 'link';
  return element.matches('[onclick]:not(tr, li, table, form, body)') && isLeaf(element) ? 'button' : undefined;
}

/** On a page, only text that has been marked out is worth a name. */
export function kindOnPage(element: Element): ElementKind | undefined {
  const control = controlKind(element);
  if (control) return control;
  if (element.matches('h1')) return 'heading';
  if (isLabel(element)) return undefined;
  if (element.matches(MESSAGE) || element.hasAttribute('data-testid')) return isLeaf(element) ? 'text' : undefined;
  if (looksClickable(element)) return 'button';
  const isMarked = steadyId(element) !== undefined || TELLING_CLASS.test(element.getAttribute('class') ?? '');
  return isMarked && !element.matches('input, svg, svg *, br, hr, a:empty') && isPlainText(element)
    ? 'text'
    : undefined;
}

/** In an item, every piece of text is a value. */
export function kindInItem(element: Element): ElementKind | undefined {
  const control = controlKind(element);
  if (control) return control;
  if (element.matches(HEADING)) return 'heading';
  if (!hasOwnWords(element) && looksClickable(element)) return 'button';
  if (is(element, 'img')) return element.alt ? 'text' : undefined;
  return hasOwnWords(element) && !element.matches('svg *') ? 'text' : undefined;
}

export function hasOwnWords(element: Element): boolean {
  return [...childrenOf(element)].some(
    (node) => node.nodeType === Node.TEXT_NODE && /[\p{L}\p{N}]/u.test(node.nodeValue ?? ''),
  );
}

/** An icon or a word that only a script makes a button. */
function looksClickable(element: Element): boolean {
  if (element.querySelector(':not(i, svg, svg *)') || element.shadowRoot || element.matches('label, svg *'))
    return false;
  const parent = parentOf(element);
  // The drawn box of a styled checkbox is not a control of its own.
  if (parent?.querySelector(':scope > input:is([type=checkbox], [type=radio])') && !parent.matches('li, td'))
    return false;
  return styleOf(element).cursor === 'pointer' && !!parent && styleOf(parent).cursor !== 'pointer';
}

function isLabel(element: Element): boolean {
  if (is(element, 'label') && element.control) return true;
  const pointer = element.id && `[aria-labelledby~="${CSS.escape(element.id)}"]:not(dialog, [role$=dialog])`;
  return !!pointer && (element.getRootNode() as ParentNode).querySelector(pointer) !== null;
}

function isLeaf(element: Element): boolean {
  return queryAll(element, 'input, select, textarea, table, iframe, form').length === 0;
}

function isPlainText(element: Element): boolean {
  if (hasOwnWords(element)) return isLeaf(element);
  const [only, second] = elementsIn(element);
  return !only || (!second && !controlKind(only) && !steadyId(only) && hasOwnWords(only) && isLeaf(only));
}

/** Styled checkboxes and file fields are hidden behind something that shows them. */
export function isUsable(element: Element): boolean {
  if (isVisible(element)) return true;
  if (!element.matches('input:is([type=checkbox], [type=radio], [type=file])')) return false;
  const parent = parentOf(element);
  return labelsOf(element).some(isVisible) || (element.matches('[type=file]') && !!parent && isVisible(parent));
}

/** A link in running text is content, rather than a part of the page. */
export function isInProse(element: Element): boolean {
  const block = closest(element, (outer) => outer !== element && !styleOf(outer).display.startsWith('inline'));
  return !!block && is(block, 'p') && (block.textContent ?? '').length > 200;
}
