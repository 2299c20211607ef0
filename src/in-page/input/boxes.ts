// A row of small fields that take one code between them.
import { closest, is, parentOf, queryAll } from '../dom/tree.js';
import { takesSpace } from '../dom/visibility.js';
import { controlOf } from '../read/controls.js';

/** As in a card number or a licence key. */
const MOST_SIGNS = 6;

/** All the boxes in a wrapper, or those from this box on. None where there is no such row. */
export function boxesFrom(element: Element): HTMLInputElement[] {
  const isField = is(element, 'input');
  if (!isField && controlOf(element) !== 'none') return [];
  if (isField && capacityOf(element) === 0) return [];
  const row = isField ? closest(parentOf(element) ?? element, (outer) => fieldsIn(outer).length > 1) : element;
  const fields = row ? fieldsIn(row) : [];
  const top = (field: Element): number => field.getBoundingClientRect().top;
  const isRow = fields.every((field) => capacityOf(field) > 0 && Math.abs(top(field) - top(fields[0]!)) < 8);
  if (fields.length < 2 || !isRow) return [];
  return isField ? fields.slice(fields.indexOf(element)) : fields;
}

/** How many signs a box takes; 0 for any other field. A square one with no stated limit takes one. */
export function capacityOf(field: HTMLInputElement): number {
  const { width, height } = field.getBoundingClientRect();
  if (field.maxLength === 1 || width <= height * 1.5) return field.maxLength === 2 ? 2 : 1;
  return field.maxLength > 0 && field.maxLength <= MOST_SIGNS ? field.maxLength : 0;
}

function fieldsIn(element: Element): HTMLInputElement[] {
  const inputs = queryAll(element, 'input') as HTMLInputElement[];
  return inputs.filter((input) => controlOf(input) === 'text' && takesSpace(input));
}
