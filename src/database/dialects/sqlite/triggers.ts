import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { layerObject } from '../../own-names.js';
import { isCode, tokenize } from '../../sql/tokens.js';
import type { Session } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';
import { type IndexPart, uniqueIndexes } from './catalog.js';

export function bareName({ sql }: Watched): string {
  return sql.slice(1, -1).replaceAll('""', '"');
}

export async function createTriggers(session: Session, table: Watched, marks?: string): Promise<void> {
  const sql = new TableSql(session.dialect, table);
  const mark = marks
    ? `INSERT INTO ${marks} SELECT ${table.number} WHERE NOT EXISTS (SELECT 1 FROM ${table.log});`
    : '';
  const create = (purpose: string, event: string, body: string): Promise<unknown> =>
    session.query(
      `CREATE TRIGGER ${layerObject(table.layer, purpose, table.number)} ${event} ON ${table.sql} BEGIN ${mark} ${body} END`,
    );
  const log = (...rows: string[]): string =>
    `${sql.intoLog} VALUES ${rows.map((row) => `(${sql.keyOf(row)})`).join(', ')};`;
  await create('insert', 'AFTER INSERT', log('NEW'));
  await create('update', 'AFTER UPDATE', log('OLD', 'NEW'));
  await create('delete', 'AFTER DELETE', log('OLD'));

  // REPLACE removes the rows in its way without firing a trigger, so these are journalled beforehand.
  let displaced = '';
  for (const index of await uniqueIndexes(session, bareName(table))) {
    if (String(index.map((part) => part.name)) === String(table.key)) continue;
    displaced += `${sql.intoLog} SELECT ${sql.keyOf('')} FROM ${table.sql} WHERE ${await collision(session, table, index)};`;
  }
  if (!displaced) return;
  await create('before_insert', 'BEFORE INSERT', displaced);
  await create('before_update', 'BEFORE UPDATE', displaced);
}

/** The condition for the row that NEW would collide with in a unique index. */
async function collision(session: Session, table: Watched, index: IndexPart[]): Promise<string> {
  const plain = index.every(({ name, partial }) => name !== null && !partial);
  const [definition] = plain
    ? ['']
    : await session.column('SELECT sql FROM sqlite_master WHERE name = ?', [index[0]!.index]);
  const { terms, where } = parseIndex(String(definition));
  const names = plain ? [] : await session.column('SELECT name FROM pragma_table_xinfo(?)', [bareName(table)]);
  const conditions = index.map(({ name, coll }, at) => {
    if (name !== null) return `${quote(name)} = NEW.${quote(name)} COLLATE ${quote(coll)}`;
    const term = terms[at]!;
    const used = names.map(String).filter((column) => term.toLowerCase().includes(column.toLowerCase().split('"')[0]!));
    const fresh = used.map((column) => `NEW.${quote(column)} AS ${quote(column)}`).join(', ') || '1';
    return `(${term}) = (SELECT ${term} FROM (SELECT ${fresh}))`;
  });
  return [...conditions, ...(where ? [`(${where})`] : [])].join(' AND ');
}

function parseIndex(definition: string): { terms: string[]; where: string } {
  const terms = [''];
  let [depth, closed, rest] = [0, false, ''];
  for (const token of tokenize(definition, 'sqlite')) {
    const text = isCode(token) ? token.text : ' ';
    if (closed) rest += text;
    else if (text === '(' && depth++ === 0) continue;
    else if (text === ')' && --depth === 0) closed = true;
    else if (text === ',' && depth === 1) terms.push('');
    else if (depth > 0) terms[terms.length - 1] += text;
  }
  return {
    terms: terms.map((term) => term.replace(/\s(asc|desc)\s*$/i, '')),
    where: rest.replace(/^\s*where\b/i, '').trim(),
  };
}

/**
 * Inside a transaction: runs `work` as if these tables had no triggers. Dropping and creating them would change the
 * order in which they fire and are dumped, and make every other connection read the schema again.
 */
export async function withoutTriggers(session: Session, tables: Watched[], work: () => Promise<void>): Promise<void> {
  if (tables.length === 0) return work();
  const which = `sqlite_master WHERE type = 'trigger' AND tbl_name COLLATE NOCASE IN (${tables.map(() => '?').join(', ')})`;
  const names = tables.map(bareName);
  const { rows } = await session.query(`SELECT rowid, type, name, tbl_name, rootpage, sql FROM ${which}`, names);
  await session.query('PRAGMA writable_schema = ON');
  await session.query(`DELETE FROM ${which}`, names);
  await session.query('PRAGMA writable_schema = RESET');
  await work();
  await session.query('PRAGMA writable_schema = ON');
  for (const row of rows) {
    await session.query(
      'INSERT INTO sqlite_master (rowid, type, name, tbl_name, rootpage, sql) VALUES (?, ?, ?, ?, ?, ?)',
      row,
    );
  }
  await session.query('PRAGMA writable_schema = RESET');
}
