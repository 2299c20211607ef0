// A foreign key's cascade fires no trigger in MySQL, so the rows that it reached are worked out from the baseline.
import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { type ForeignKey, groupBy } from '../../schema.js';
import type { Logs } from '../dialect.js';

interface Link {
  child: Watched;
  key: ForeignKey;
}

export function same(left: string[], right: string[]): string {
  return left
    .map((value, at) => `(${value} <=> ${right[at]} AND CAST(${value} AS BINARY) <=> CAST(${right[at]} AS BINARY))`)
    .join(' AND ');
}

function cascading(table: Watched): ForeignKey[] {
  return table.compared ? [] : table.foreignKeys.filter((key) => key.cascades);
}

const links = new WeakMap<Watched[], Map<string, Link[]>>();

function childrenOf(parent: Watched, all: Watched[]): Link[] {
  if (!links.has(all)) {
    const every = all.flatMap((child) => cascading(child).map((key) => ({ child, key })));
    links.set(
      all,
      groupBy(every, ({ key }) => key.parent),
    );
  }
  return links.get(all)!.get(parent.sql) ?? [];
}

function referencedColumns(table: Watched, all: Watched[]): string[] {
  return childrenOf(table, all).flatMap(({ key }) => key.parentColumns);
}

/** A change to one of these may start a cascade, or expose the row to one that the baseline does not foresee. */
export function linkColumns(table: Watched, all: Watched[]): string[] {
  return [...new Set([...referencedColumns(table, all), ...cascading(table).flatMap((key) => key.columns)])];
}

/** Not where the parent is ignored or has no key, or the link is not among the copied columns. */
export function canFollowCascades(table: Watched, all: Watched[]): boolean {
  return cascading(table).every((key) => {
    const parent = all.find(({ sql }) => sql === key.parent);
    const copied = (names: string[], { columns }: Watched): boolean => names.every((name) => columns.includes(name));
    return parent && parent.key.length > 0 && copied(key.parentColumns, parent) && copied(key.columns, table);
  });
}

export async function journalCascades(logs: Logs): Promise<void> {
  const { session, tables: all } = logs;
  const parents = (await logs.candidates()).filter((table) => childrenOf(table, all).length > 0);
  const pending = new Set(await logs.where(parents, ({ log }) => `SELECT 1 FROM ${log} WHERE cascades`));
  for (const parent of pending) {
    pending.delete(parent);
    for (const { child, key } of childrenOf(parent, all)) {
      for (const statement of follow(
        new TableSql(session.dialect, parent),
        new TableSql(session.dialect, child),
        key,
        all,
      )) {
        if (!(await session.query(statement)).affected) continue;
        pending.add(child);
        logs.mark(child);
      }
    }
  }
}

function follow(parent: TableSql, child: TableSql, key: ForeignKey, all: Watched[]): string[] {
  const { log, base, sql: live } = child.table;
  if (!child.keyed) return [`${child.intoLog} SELECT 1 FROM DUAL WHERE NOT EXISTS (SELECT 1 FROM ${log})`];
  const parentColumns = parent.of('p', key.parentColumns);
  const linked = child.of('c', key.columns).map((column, at) => `${column} = ${parentColumns[at]}`);
  const children = (parentRows: string, childRows: string): string => `${child.intoLog} SELECT ${child.keyOf('c')}
    FROM (SELECT DISTINCT ${parent.logColumns.join(', ')} FROM ${parent.table.log} WHERE cascades) j
    STRAIGHT_JOIN ${parentRows} p ON ${parent.isLogged('p', 'j')} STRAIGHT_JOIN ${childRows} c ON ${linked.join(' AND ')}
    WHERE ${none(`${log} x WHERE ${child.isLogged('c', 'x')} AND x.cascades`)}`;
  // Where a cascade can change the child's own key, rows may have moved, or changed places with no visible trace.
  const passedOn = [...child.table.key, ...referencedColumns(child.table, all)];
  const movable = cascading(child.table).some(({ columns }) => columns.some((column) => passedOn.includes(column)));
  if (movable) return [children(parent.table.base, base), children(parent.table.sql, live)];
  const unaffected = `${child.sameKey('l', 'c')} AND ${same(child.of('l', key.columns), child.of('c', key.columns))}`;
  return [`${children(parent.table.base, base)} AND ${none(`${live} l WHERE ${unaffected}`)}`];
}

/** Unlike NOT EXISTS, this is never turned into a scan of the whole table. */
export function none(rows: string): string {
  return `(SELECT 1 FROM ${rows} LIMIT 1) IS NULL`;
}
