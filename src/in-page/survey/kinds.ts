// Which elements a tester would want a name for.
import { perPass } from '../dom/pass.js';
import { dropdownBeside, standInFor } from '../dom/stand-in.js';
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

/** Older pages mark the same parts with an id. */
export const NAMED_LANDMARK =
  ':is(div, p, ul, td):is(#menu, #nav, #navigation, #navbar, #sidebar, #header, #footer, #breadcrumb, #breadcrumbs, .navbar, .sidebar, .breadcrumb, .breadcrumbs)';
const AWAITED = /error|alert|message|msg|flash|warning|success|toast|status|result|output|feedback|^log$/i;

const contentOf = perPass(
  (owner: Document): Element | null =>
    ['main, [role=main]', '#content, #main'].flatMap((css) => queryAll(owner, css)).find(isVisible) ?? null,
);

/** Some sites keep `h1` for their own name, in the menu. */
export const pageHeading = perPass((owner: Document): Element | null => {
  const content = contentOf(owner);
  const first = (root: Element | Document | null, css: string): Element | undefined =>
    root ? queryAll(root, css).find(isVisible) : undefined;
  const inContent = content ? queryAll(content, 'h2').filter(isVisible) : [];
  const top = first(owner, 'h1');
  const isSites = !top || !!top.closest(`${LANDMARK}, ${NAMED_LANDMARK}`);
  return first(content, 'h1') ?? (isSites && inContent.length === 1 ? inContent[0] : top) ?? null;
});

/** It is around the page's own content. Where that is not marked, links and what is above the heading may be. */
export function isOutside(element: Element): boolean {
  const [content, heading] = [contentOf(element.ownerDocument), pageHeading(element.ownerDocument)];
  if (content) return !closest(element, (outer) => outer === content);
  const isAbove = !!heading && !!(element.compareDocumentPosition(heading) & Node.DOCUMENT_POSITION_FOLLOWING);
  return isAbove || element.matches('a');
}

/** An empty or hidden box is worth a name only if a message is to appear in it. */
export function awaitsMessage(element: Element): boolean {
  const codes = [element.id, element.getAttribute('data-testid') ?? '', ...element.classList];
  return element.matches(`${MESSAGE}, [data-testid]`) || codes.some((code) => AWAITED.test(code));
}

export function elementsIn(parent: Element): Element[] {
  return [...childrenOf(parent)]
    .filter(isElement)
    .filter((child) => !child.matches('script, style, template, noscript'));
}

/** Something to act on. */
export function controlKind(element: Element): ElementKind | undefined {
  if (isFrame(element)) return 'frame';
  if (element.matches('[role=radio]:has(input[type=radio])')) return undefined;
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
  if (element === pageHeading(element.ownerDocument)) return 'heading';
  if (isLabel(element) || (element.matches(`h1, ${NAMED_LANDMARK}`) && element.querySelector('a'))) return undefined;
  if (element.matches(MESSAGE) || element.hasAttribute('data-testid')) return isLeaf(element) ? 'text' : undefined;
  if (looksClickable(element)) return 'button';
  // A section's heading has its id for links to lead to.
  if (element.matches(HEADING) && !/title|name|heading|total|count/i.test(element.id) && !awaitsMessage(element))
    return undefined;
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
  if (element.matches('input:is([type=range], [role=combobox])')) return standInFor(element) !== undefined;
  if (!element.matches('input:is([type=checkbox], [type=radio], [type=file])')) return false;
  const parent = parentOf(element);
  return labelsOf(element).some(isVisible) || (element.matches('[type=file]') && !!parent && isVisible(parent));
}

/** A link in running text is content, rather than a part of the page. */
export function isInProse(element: Element): boolean {
  const block = closest(element, (outer) => outer !== element && !styleOf(outer).display.startsWith('inline'));
  if (element.closest('code, pre') || element.closest('label')?.control === null) return true;
  if (!block?.matches('p, dd, blockquote, div, label') || block.closest(LANDMARK)) return false;
  const around = [...block.childNodes].filter((node) => !isElement(node)).map((node) => node.nodeValue);
  const isInSentence = /[\p{L},] *$/u.test(element.previousSibling?.nodeValue ?? '');
  return (
    (is(block, 'p') && block.textContent.length > 200) ||
    (isInSentence && (around.join(' ').match(/\p{L}+/gu) ?? []).length > 6)
  );
}

/** The form's own dropdown, which a library hides behind the one that it draws. */
export function selectBehind(dropdown: Element): Element | undefined {
  const around = dropdown.parentElement?.parentElement?.parentElement ?? dropdown;
  const isBehind = (select: Element): boolean =>
    dropdownBeside(select) === dropdown || (!isVisible(select) && !!select.nextElementSibling?.contains(dropdown));
  return [...around.querySelectorAll('select')].find(isBehind);
}
