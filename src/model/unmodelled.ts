// What a step names by its label gets a model on the spot, so that it is found and guarded like any other.
import { quote } from '../common/wording.js';
import type { Locator } from './locator.js';
import type { CollectionModel, ContainerModel, ElementModel } from './model.js';
import { Named } from './names.js';
import type { TargetSegment } from './target.js';

const OPTIONS: Locator = { kind: 'css', value: '[role=option], [role^=menuitem]' };

function container(name: string, elements = new Named<ElementModel>()): ContainerModel {
  return { name, source: { file: '', line: 0, column: 0 }, unmodelled: true, elements, ready: [], busy: [] };
}

function element(name: string, locator?: Locator): ElementModel {
  return { ...container(name), locator, optional: false, newTab: false };
}

function collection(name: string, item: Locator, elements?: Named<ElementModel>): CollectionModel {
  return { ...container(name, elements), item, key: [], identity: [], onChange: 'follow', scroll: false };
}

/** Only the page can tell a table's headings, so a row has an element of every name. */
class Columns extends Named<ElementModel> {
  override get(heading: string): ElementModel {
    return element(quote(heading), { kind: 'column', value: heading });
  }
}

const ROWS = collection('rows', { kind: 'rows' }, new Columns());
const LIST_ITEMS = collection('items', { kind: 'css', value: '> :is(li, [role=listitem])' });
const ANY_ITEMS = collection('items', { kind: 'css', value: 'li:not(:has(li)), [role=listitem]' });

export function labelledElement({ as, text }: TargetSegment & { kind: 'labelled' }): ElementModel {
  const name = as === 'text' ? `the text ${quote(text!)}` : `the ${text === undefined ? '' : `${quote(text)} `}${as}`;
  if (as === 'cell') return element(name, { kind: 'column', value: text! });
  return {
    ...element(name, { kind: 'labelled', as, value: text }),
    options: as === 'dropdown' ? OPTIONS : undefined,
    collection: as === 'table' ? ROWS : as === 'list' ? LIST_ITEMS : undefined,
  };
}

export function asDropdown(field: ElementModel): ElementModel {
  return { ...field, options: OPTIONS };
}

/** For a row or an item that is named without its collection: all that there are. It has no name of its own. */
export function impliedCollection(noun: 'item' | 'row'): ElementModel {
  return { ...element(''), collection: noun === 'row' ? ROWS : ANY_ITEMS };
}
