import { isOwnName, JOURNAL } from '../../own-names.js';
import { type Column, type ForeignKey, groupBy, type TableInfo } from '../../schema.js';
import type { Session } from '../dialect.js';
import { guessSequence } from '../sequence-names.js';
import { typeOf } from './kinds.js';

/** The application's schemas. */
export const THEIR_SCHEMAS = `(SELECT oid FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname NOT IN ('information_schema', '${JOURNAL}'))`;

/** A relation's name with its schema, and as a tester would write it. */
export const qualified = (id: string): string =>
  `(SELECT format('%s.%I', relnamespace::regnamespace, relname) FROM pg_class WHERE oid = ${id})`;
export const familiar = (id: string): string => `(SELECT CASE WHEN pg_table_is_visible(q.oid) THEN relname::text
  ELSE (SELECT nspname FROM pg_namespace WHERE oid = relnamespace) || '.' || relname END FROM pg_class q WHERE q.oid = ${id})`;

/** Each sequence, and the columns that it fills. */
export const SEQUENCE_USES = `(
  SELECT objid AS sequence, refobjid AS relation, refobjsubid AS place FROM pg_depend JOIN pg_sequence ON seqrelid = objid
    WHERE classid = 'pg_class'::regclass AND refclassid = 'pg_class'::regclass
  UNION SELECT refobjid, adrelid, adnum FROM pg_attrdef a JOIN pg_depend ON classid = 'pg_attrdef'::regclass AND objid = a.oid
    JOIN pg_sequence ON seqrelid = refobjid WHERE refclassid = 'pg_class'::regclass)`;

const namesIn = (relation: string, places: string): string => `(SELECT json_agg(attname ORDER BY at)
  FROM unnest(${places}) WITH ORDINALITY u (place, at) JOIN pg_attribute ON attrelid = ${relation} AND attnum = place)`;

const TABLES = `SELECT c.oid AS id, relname AS bare, ${familiar('c.oid')} AS name, ${qualified('c.oid')} AS sql,
    relkind = 'r' AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e') AS stored,
    CASE WHEN relispartition THEN ${familiar('pg_partition_root(c.oid)')} END AS "partOf", relnamespace AS schema,
    relhasrules AND (SELECT bool_or(is_instead) AND NOT bool_or(pg_get_ruledef(oid) ~ 'RETURNING') FROM pg_rewrite WHERE ev_class = c.oid AND ev_type = '3') AS redirects,
    (SELECT ${namesIn('c.oid', '(indkey::int2[])[0:indnkeyatts - 1]')} FROM pg_index
      WHERE indrelid = c.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL AND NOT EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum = ANY ((indkey::int2[])[0:indnkeyatts - 1]) AND NOT attnotnull)
      ORDER BY indisprimary DESC, indnkeyatts, indexrelid LIMIT 1) AS key
  FROM pg_class c WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND relnamespace IN ${THEIR_SCHEMAS} ORDER BY 3`;

/** Those that this account can read and set. The others are not its business. */
export const SEQUENCES = `SELECT seqrelid AS id, relnamespace AS schema, relname AS bare, ${familiar('c.oid')} AS name,
    format('%s.%I', relnamespace::regnamespace, relname) AS sql, abs(seqincrement) > 1 OR seqcache > 1 AS "givesBlocks"
  FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid WHERE relnamespace IN ${THEIR_SCHEMAS} AND has_schema_privilege(relnamespace, 'USAGE')
    AND has_table_privilege(seqrelid, 'SELECT') AND has_table_privilege(seqrelid, 'UPDATE')`;

const COLUMNS = `SELECT attrelid AS id, attnum AS place, attname AS name, NOT (attnotnull OR typnotnull) AS nullable, attgenerated <> '' AS generated,
    CASE WHEN typtype = 'd' THEN format_type(typbasetype, typtypmod) ELSE format_type(atttypid, atttypmod) END AS type,
    CASE WHEN typtype = 'd' THEN typbasetype ELSE atttypid END AS "typeId", typcategory = 'S' AS textual
  FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_type t ON t.oid = atttypid
  WHERE attnum > 0 AND NOT attisdropped AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relnamespace IN ${THEIR_SCHEMAS} ORDER BY attnum`;

const FOREIGN_KEYS = `SELECT conrelid AS id, conname AS name, ${qualified('confrelid')} AS parent,
    ${namesIn('conrelid', 'conkey')} AS columns, ${namesIn('confrelid', 'confkey')} AS "parentColumns",
    confupdtype NOT IN ('a', 'r') OR confdeltype NOT IN ('a', 'r') AS cascades
  FROM pg_constraint k WHERE contype = 'f'
    AND NOT EXISTS (SELECT FROM pg_constraint whole WHERE whole.oid = k.conparentid AND whole.conrelid = k.conrelid)`;

interface ColumnRow extends Pick<Column, 'name' | 'type' | 'nullable' | 'generated'> {
  id: string;
  typeId: string;
  textual: boolean;
  place: number;
}

function toColumn({ name, type, nullable, generated, typeId, textual }: ColumnRow, sequence?: string): Column {
  const typed = typeOf(Number(typeId));
  const { kind } = typed;
  const [, first, second] = /\((\d+)(?:,(\d+))?\)/.exec(type) ?? [];
  const column: Column = { ...typed, name, type, nullable, generated, kind: textual ? 'text' : kind, automatic: false };
  if (sequence && (kind === 'integer' || kind === 'decimal')) Object.assign(column, { automatic: true, sequence });
  if (first === undefined || kind === 'other') return column;
  if (kind === 'decimal') return { ...column, precision: Number(first), scale: Number(second) };
  return kind === 'text' ? { ...column, length: Number(first) } : { ...column, scale: Number(first) };
}

export async function readTables(session: Session): Promise<TableInfo[]> {
  type TableRow = Pick<TableInfo, 'name' | 'sql' | 'stored' | 'redirects'> & {
    id: string;
    schema: string;
    bare: string;
    partOf: string | null;
    key: string | null;
  };
  type KeyRow = Pick<ForeignKey, 'name' | 'parent' | 'cascades'> & {
    id: string;
    columns: string;
    parentColumns: string;
  };
  const tables = await session.records<TableRow>(TABLES);
  const columns = groupBy(await session.records<ColumnRow>(COLUMNS), ({ id }) => id);
  const keys = groupBy(await session.records<KeyRow>(FOREIGN_KEYS), ({ id }) => id);
  const uses = await session.query(`SELECT relation || ' ' || place, ${qualified('sequence')} FROM ${SEQUENCE_USES} u`);
  const filledBy = new Map(uses.rows as [string, string][]);
  const used = new Set(filledBy.values());
  const sequences = await session.records<{ schema: string; bare: string; sql: string }>(SEQUENCES);
  const free = new Map(
    sequences
      .filter(({ sql }) => !used.has(sql))
      .map(({ schema, bare, sql }) => [`${schema} ${bare.toLowerCase()}`, sql]),
  );
  const toKey = ({ name, parent, cascades, ...lists }: KeyRow): ForeignKey => ({
    name,
    parent,
    cascades,
    columns: JSON.parse(lists.columns),
    parentColumns: JSON.parse(lists.parentColumns),
  });
  return tables
    .filter(({ bare }) => !isOwnName(bare))
    .map(({ id, schema, bare, name, sql, stored, redirects, partOf, key }) => {
      const table: TableInfo = {
        name,
        sql,
        stored,
        redirects,
        partOf: partOf ?? undefined,
        columns: (columns.get(id) ?? []).map((row) => toColumn(row, filledBy.get(`${id} ${row.place}`))),
        key: JSON.parse(key ?? '[]'),
        foreignKeys: (keys.get(id) ?? []).map(toKey),
      };
      guessSequence(bare, table, (sequence) => free.get(`${schema} ${sequence}`));
      return table;
    });
}
