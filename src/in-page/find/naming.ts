// What a person, or a screen reader, would call an element.
import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { ELEMENTS_BY_ROLE } from '../../model/generated/roles.js';
import { collapse } from '../../model/text.js';
import { perPass } from '../dom/pass.js';
import { labelText, renderedText } from '../dom/text.js';
import { holds, is, queryAll, referredTo, type Root } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';

const ICON_FONT_SIGNS = /[\ue000-\uf8ff]/g;
const SYNONYMS: Record<string, string> = { image: 'img', none: 'presentation' };
export const UNSPOKEN = '[aria-hidden=true]';

export function roleOf(element: Element): string | null {
  if (is(element, 'th') && !element.hasAttribute('role') && headsRow(element)) return 'rowheader';
  // ARIA gives a password field no role, but a tester takes it for a text box.
  return getRole(element) ?? (is(element, 'input') && element.type === 'password' ? 'textbox' : null);
}

/** Some roles have two names, and an element may have two roles: a grid's `td` is a cell and a gridcell. */
export function hasRole(element: Element, wanted: string): boolean {
  const role = SYNONYMS[wanted] ?? wanted;
  const own = roleOf(element);
  if (own !== null && (SYNONYMS[own] ?? own) === role) return true;
  if (element.getAttribute('role')?.trim()) return false;
  if (role === 'gridcell') return own === 'cell' && element.closest('table')?.matches('[role$=grid]') === true;
  return own === null && Object.hasOwn(ELEMENTS_BY_ROLE, role) && element.matches(ELEMENTS_BY_ROLE[role]!);
}

/** Without `scope`, a heading cell at the start of a row of data heads that row. */
function headsRow(cell: Element): boolean {
  if (cell.hasAttribute('scope')) return cell.matches(ELEMENTS_BY_ROLE.rowheader!);
  return cell.matches(':not(thead) > tr > th:first-child') && cell.nextElementSibling?.localName === 'td';
}

export function accessibleName(element: Element, withGeneratedContent = false): string {
  const name = computeAccessibleName(element, {
    hidden: !isRendered(element),
    computedStyleSupportsPseudoElements: withGeneratedContent,
  });
  return collapse(name.replace(ICON_FONT_SIGNS, ''));
}

const writtenName = perPass((element: Element) => accessibleName(element));

export function hasName(element: Element, name: string): boolean {
  const written = writtenName(element);
  if (written === name) return true;
  // A style may add to the name, or show it in capitals.
  if (written.toLowerCase() === name.toLowerCase()) return renderedText(element) === name;
  return name.includes(written) && accessibleName(element, true) === name;
}

export function labelsOf(element: Element): Element[] {
  return [...((element as HTMLInputElement).labels ?? []), ...referredTo(element, 'aria-labelledby')];
}

export function labelTextsOf(element: Element): string[] {
  const labels = labelsOf(element);
  const shown = labels.map((label) => labelText(label));
  const written = labels
    .filter((label) => !label.contains(element) || is(element, 'input'))
    .map((label) => label.textContent);
  // Such as the star of a required field.
  const spoken = labels.filter((label) => label.querySelector(UNSPOKEN)).map((label) => labelText(label, UNSPOKEN));
  const seen = labels
    .filter((label) => !holds(label, element) || is(element, 'input'))
    .map((label) => renderedText(label));
  const all = [...shown, shown.join(' '), ...written, ...spoken, ...seen, element.getAttribute('aria-label')];
  return [...new Set(all.map((text) => collapse(text ?? '')))].filter(Boolean);
}

export function labelledIn(root: Root): Element[] {
  return queryAll(root, 'input, select, textarea, button, meter, output, progress, [aria-label], [aria-labelledby]');
}
