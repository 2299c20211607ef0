import { isOwnName } from '../../own-names.js';
import { type Column, type ForeignKey, groupBy, type TableInfo } from '../../schema.js';
import type { Session } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { guessSequence } from '../sequence-names.js';
import { serverVersion, texts, THEIR_TABLES } from './information.js';
import { choicesIn, kindOf } from './kinds.js';

const byTable = (rows: string[][]): Map<string, string[][]> => groupBy(rows, ([table]) => table!);

export async function readTables(session: Session): Promise<TableInfo[]> {
  const listed = await texts(
    session,
    `SELECT table_name, table_type FROM information_schema.tables WHERE ${THEIR_TABLES} ORDER BY 1`,
  );
  const columns = await readColumns(session);
  const indexes = byTable(
    await texts(
      session,
      `SELECT table_name, index_name, column_name, nullable, index_type FROM information_schema.statistics
       WHERE ${THEIR_TABLES} AND non_unique = 0 ORDER BY index_name <> 'PRIMARY', index_name, seq_in_index`,
    ),
  );
  const foreignKeys = await readForeignKeys(session);
  const sequences = new Map(
    listed.filter(([, type]) => type === 'SEQUENCE').map(([name]) => [name!.toLowerCase(), quote(name!)]),
  );
  return listed
    .filter(([name, type]) => !isOwnName(name!) && /BASE|VERSIONED|VIEW/.test(type!))
    .map(([name = '', type]) => {
      const own = columns.get(name) ?? [];
      const usable = ([, index, column, nullable, kind]: string[]): boolean =>
        !!column && !nullable && (index === 'PRIMARY' || kind !== 'HASH');
      const unique = [...groupBy(indexes.get(name) ?? [], ([, index]) => index!).values()].find((parts) =>
        parts.every(usable),
      );
      const key = (unique ?? [])
        .map(([, , column]) => column!)
        .filter((column) => own.some((some) => some.name === column));
      guessSequence(name, { columns: own, key }, (sequence) => sequences.get(sequence));
      return {
        name,
        sql: quote(name),
        stored: type !== 'VIEW',
        columns: own,
        key,
        foreignKeys: foreignKeys.get(name) ?? [],
      };
    });
}

async function readColumns(session: Session): Promise<Map<string, Column[]>> {
  const rows = await texts(
    session,
    `SELECT table_name, column_name, column_type, is_nullable, extra, column_default FROM information_schema.columns
     WHERE ${THEIR_TABLES} ORDER BY ordinal_position`,
  );
  const json = await jsonColumns(session);
  const [inUtc] = await session.column(`SELECT CONVERT_TZ('2031-01-01', '+00:00', @@time_zone) = '2031-01-01'
    AND CONVERT_TZ('2031-07-01', '+00:00', @@time_zone) = '2031-07-01'`);
  const toColumn = ([table, name = '', type = '', nullable, extra = '', given = '']: string[]): Column => ({
    name,
    type,
    kind: json.has(`${table} json_valid(${quote(name)})`) ? 'json' : kindOf(type),
    nullable: nullable === 'YES',
    generated: /(VIRTUAL|STORED|PERSISTENT) GENERATED/.test(extra),
    automatic: extra.includes('auto_increment'),
    sequence: /int/.test(type) ? /^nextval\((`.*`)\)$/.exec(given)?.[1] : undefined,
    padded: /^(binary|char)\(/.test(type),
    serverZoned: type.startsWith('timestamp') && Number(inUtc) !== 1,
    choices: choicesIn(type),
    ...limitsOf(type),
  });
  return new Map([...byTable(rows)].map(([table, some]) => [table, some.map(toColumn)]));
}

function limitsOf(type: string): Pick<Column, 'length' | 'precision' | 'scale'> {
  const [, base = '', first = '0', second] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];
  if (/^(var)?char$/.test(base)) return { length: Number(first) };
  if (base === 'decimal') return { precision: Number(first), scale: Number(second) };
  return /^(datetime|timestamp|time)$/.test(base) ? { scale: Number(first) } : {};
}

/** In MariaDB, JSON is text with a check. */
async function jsonColumns(session: Session): Promise<Set<string>> {
  if (!/mariadb/i.test(await serverVersion(session))) return new Set();
  const checks = await texts(
    session,
    'SELECT table_name, check_clause FROM information_schema.check_constraints WHERE constraint_schema = DATABASE()',
  );
  return new Set(checks.map((check) => check.join(' ')));
}

async function readForeignKeys(session: Session): Promise<Map<string, ForeignKey[]>> {
  const parts = await texts(
    session,
    `SELECT table_name, constraint_name, column_name, referenced_table_name, referenced_column_name,
       NULLIF(referenced_table_schema, DATABASE()) FROM information_schema.key_column_usage
     WHERE ${THEIR_TABLES} AND referenced_table_name IS NOT NULL ORDER BY ordinal_position`,
  );
  const cascading = await texts(
    session,
    `SELECT constraint_name FROM information_schema.referential_constraints
     WHERE constraint_schema = DATABASE() AND CONCAT(update_rule, delete_rule) REGEXP 'CASCADE|SET'`,
  );
  const toKey = ([name, some]: [string, string[][]]): ForeignKey => ({
    name,
    columns: some.map((part) => part[2]!),
    parent: [some[0]![5]!, some[0]![3]!].filter(Boolean).map(quote).join('.'),
    parentColumns: some.map((part) => part[4]!),
    cascades: cascading.some(([constraint]) => constraint === name),
  });
  return new Map(
    [...byTable(parts)].map(([table, some]) => [table, [...groupBy(some, ([, name]) => name!)].map(toKey)]),
  );
}
