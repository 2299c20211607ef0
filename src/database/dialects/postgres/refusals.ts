// Which columns a violation concerns.
import type { StatementFailure } from '../../connection/errors.js';
import type { Column, TableInfo } from '../../schema.js';
import type { Session } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';

/** Unlike the message, these are the same in every language. */
interface ErrorFields {
  schema?: string;
  table?: string;
  column?: string;
  constraint?: string;
  dataType?: string;
}

/** The table, or a part or an heir of it, by its schema and name. */
const RELATION = `WITH RECURSIVE family (id) AS (SELECT $1::regclass::oid UNION SELECT inhrelid FROM pg_inherits JOIN family ON id = inhparent)
  SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = $2 AND relname = $3
    AND (c.oid IN (SELECT id FROM family) OR (SELECT relkind FROM pg_class WHERE oid = $1::regclass) = 'v')`;

const CONSTRAINED = `SELECT quote_ident(attname) FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
    WHERE conrelid = $1 AND conname = $2
  UNION SELECT pg_get_indexdef(indexrelid, generate_series(1, indnkeyatts), false) FROM pg_index JOIN pg_class c ON c.oid = indexrelid
    WHERE indrelid = $1 AND relname = $2`;

const OF_DOMAIN = `SELECT quote_ident(attname) FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
  WHERE attrelid = $1::regclass AND attnum > 0 AND typname IN ($2::text, '_' || $2::text)`;

export async function refusedColumns(
  session: Session,
  { sql }: TableInfo,
  { original }: StatementFailure,
): Promise<string> {
  const { schema, table, column, constraint, dataType } = original as ErrorFields;
  if (dataType) return (await session.column(OF_DOMAIN, [sql, dataType])).join();
  const [relation] = table ? await session.column(RELATION, [sql, schema, table]) : [];
  if (!relation) return '';
  if (column) return quote(column);
  // With no constraint, no partition takes the row.
  if (!constraint) return String(await session.column('SELECT pg_get_partkeydef($1)', [relation]));
  return (await session.column(CONSTRAINED, [relation, constraint])).join();
}

export async function expressionOf(session: Session, table: TableInfo, column: Column): Promise<string> {
  const found = await session.column(
    `SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
     WHERE adrelid = $1::regclass AND attname = $2`,
    [table.sql, column.name],
  );
  return String(found);
}
