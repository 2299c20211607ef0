// The constraints, triggers and rules around the watched tables. They are read once, since that takes long in a wide schema.
import type { Watched } from '../../journal/format.js';
import { JOURNAL } from '../../own-names.js';
import { groupBy } from '../../schema.js';
import type { Logs } from '../dialect.js';
import { qualified } from './tables.js';

export interface Constraint {
  table: string;
  name: string;
  definition: string;
  comment: string | null;
  isForeignKey: boolean;
  isValid: boolean;
  /** It does more than refuse when a parent row is deleted or changed. */
  acts: boolean;
  /** Not a partition's copy of its parent's. */
  isOwn: boolean;
  parent: string | null;
}

/** What is switched off while a table is put back, and on again afterwards. */
export interface Switch {
  table: string;
  off: string;
  on: string;
}

export interface Surroundings {
  constraints: Constraint[];
  switches: Map<string, Switch[]>;
  /** The watched tables that each table stands for: itself, or its partitions. */
  parts: Map<string, string[]>;
}

const CONSTRAINTS = `SELECT ${qualified('conrelid')} AS table, quote_ident(conname) AS name, pg_get_constraintdef(k.oid) AS definition,
    obj_description(k.oid, 'pg_constraint') AS comment, contype = 'f' AS "isForeignKey", convalidated AS "isValid",
    contype = 'f' AND (confupdtype <> 'a' OR confdeltype <> 'a') AS acts, conparentid = 0 AND conislocal AS "isOwn",
    ${qualified('confrelid')} AS parent
  FROM pg_constraint k WHERE (contype = 'f' OR contype = 'c' AND NOT convalidated) AND conrelid >= 16384 ORDER BY k.oid`;

// A table that is published takes no DELETE unless it says what tells its rows apart.
const SWITCHES = `WITH acting (id, what, enabled) AS (
    SELECT tgrelid, 'TRIGGER ' || quote_ident(tgname), tgenabled FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid
      WHERE NOT tgisinternal AND pronamespace <> '${JOURNAL}'::regnamespace
    UNION ALL SELECT ev_class, 'RULE ' || quote_ident(rulename), ev_enabled FROM pg_rewrite WHERE ev_class >= 16384)
  SELECT ${qualified('id')} AS table, 'DISABLE ' || what AS off, CASE enabled WHEN 'A' THEN 'ENABLE ALWAYS ' ELSE 'ENABLE ' END || what AS on
    FROM acting WHERE enabled IN ('O', 'A')
  UNION ALL SELECT ${qualified('c.oid')}, 'REPLICA IDENTITY FULL', 'REPLICA IDENTITY ' || CASE relreplident WHEN 'n' THEN 'NOTHING' ELSE 'DEFAULT' END
    FROM pg_class c WHERE c.oid IN (SELECT relid FROM pg_publication, pg_get_publication_tables(pubname))
      AND (relreplident = 'n' OR relreplident = 'd' AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary AND indimmediate))`;

const PARTS = `SELECT ${qualified('whole')} AS whole, part FROM unnest($1::text[]) part,
  LATERAL (SELECT part::regclass UNION SELECT pg_partition_ancestors(part::regclass)) a (whole)`;

const known = new WeakMap<Watched[], Surroundings>();

export async function surroundingsOf({ session, tables }: Logs): Promise<Surroundings> {
  if (known.has(tables)) return known.get(tables)!;
  const parts = await session.records<{ whole: string; part: string }>(PARTS, [tables.map(({ sql }) => sql)]);
  const surroundings = {
    constraints: await session.records<Constraint>(CONSTRAINTS),
    switches: groupBy(await session.records<Switch>(SWITCHES), ({ table }) => table),
    parts: new Map(
      [...groupBy(parts, ({ whole }) => whole)].map(([whole, some]) => [whole, some.map(({ part }) => part)]),
    ),
  };
  known.set(tables, surroundings);
  return surroundings;
}

export function forgetSurroundings({ tables }: Logs): void {
  known.delete(tables);
}

/** Those of these tables, and of their children. */
export function switchesOf(touched: Watched[], { constraints, switches, parts }: Surroundings): Switch[] {
  const names = new Set(touched.map(({ sql }) => sql));
  const children = constraints.filter(({ table, parent }) => names.has(parent!) && parts.has(table));
  return [...new Set([...names, ...children.map(({ table }) => table)])].flatMap((table) => switches.get(table) ?? []);
}
