import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { ANY, type Cell } from '../../model/values.js';
import { summariseChanges } from '../journal/change-report.js';
import type { TableChanges } from '../journal/changes.js';
import type { Mismatch } from './eventually.js';
import type { Rows } from './expected.js';

const COUNTS = ['added', 'changed', 'removed'] as const;

export type ExpectedChanges = Map<string, (number | typeof ANY)[]>;

/** A count that is left out or empty is 0. */
export function readExpectedChanges({ heading, body }: Rows, find: (table: string) => string): ExpectedChanges {
  const names = heading.map((name) => name.trim().toLowerCase());
  if (!names.includes('table') || names.some((name) => name !== 'table' && !COUNTS.some((count) => count === name))) {
    throw new StepFailure('The heading should be: | table | added | changed | removed |');
  }
  const expected: ExpectedChanges = new Map();
  for (const cells of body) {
    const table = find(String(cells[names.indexOf('table')]));
    if (expected.has(table)) throw new StepFailure(`The table ${quote(table)} is listed twice.`);
    expected.set(
      table,
      COUNTS.map((count) => readCount(cells[names.indexOf(count)] ?? '')),
    );
  }
  return expected;
}

function readCount(cell: Cell): number | typeof ANY {
  if (cell === ANY) return ANY;
  if (/^\d*$/.test(cell ?? '')) return Number(cell);
  throw new StepFailure(`${quote(cell!)} is not a number of rows.`);
}

export function changesAre(changes: TableChanges[], expected: ExpectedChanges, since: string): Mismatch {
  const wrong = [...new Set([...expected.keys(), ...changes.map(({ table }) => table)])].flatMap((table) =>
    COUNTS.flatMap((count, at) => {
      const [wanted, actual] = [
        expected.get(table)?.[at] ?? 0,
        changes.find((some) => some.table === table)?.[count] ?? 0,
      ];
      return wanted === ANY || wanted === actual
        ? []
        : `${quote(table)} has ${actual} ${count}, not ${String(wanted)}.`;
    }),
  );
  if (wrong.length === 0) return undefined;
  if (changes.length === 0) return [`The database has not changed since ${since}.`, ...wrong];
  return [
    ...(expected.size > 0 ? wrong : []),
    `The database has changed since ${since}:`,
    summariseChanges(changes).replace(/^/gm, '  '),
  ];
}
