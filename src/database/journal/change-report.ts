import { MASK, mask } from '../../common/secrets.js';
import { layOut } from '../checks/grid.js';
import type { RowChange, TableChanges, TextRow } from './changes.js';

const SECRET_COLUMN = /pass(word|wd|phrase)|pwd|secret|token/i;

function veiled(columns: string[], row: TextRow): TextRow {
  return row.map((value, at) => (value && SECRET_COLUMN.test(columns[at]!) ? MASK : value));
}

function heading({ table, added, changed, removed }: TableChanges): string {
  return `${table}: ${added} added, ${changed} changed, ${removed} removed`;
}

function unlisted({ added, changed, removed, rows }: TableChanges): string[] {
  const more = added + changed + removed - rows.length;
  return more > 0 ? [`  … and ${more} more`] : [];
}

/** A line for each table. Rows would bury the failure, so they are only in the report. */
export function summariseChanges(changes: TableChanges[]): string {
  return changes.map(heading).join('\n');
}

function linesOf({ columns }: TableChanges, { before, after }: RowChange): TextRow[] {
  const line = (label: string, row: TextRow | undefined): TextRow[] => (row ? [[label, ...veiled(columns, row)]] : []);
  return [...line(after ? 'before' : 'removed', before), ...line(before ? 'after' : 'added', after)];
}

/** Each table's rows in full, before and after, in columns. */
export function tabulateChanges(changes: TableChanges[]): string {
  const blocks = changes.map((table) => {
    const grid = layOut([['', ...table.columns], ...table.rows.flatMap((row) => linesOf(table, row))]);
    return [heading(table), ...grid, ...unlisted(table)].join('\n');
  });
  return mask(blocks.join('\n\n'));
}
