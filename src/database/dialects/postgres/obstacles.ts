import { hasErrorKind } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import type { Session } from '../dialect.js';
import { qualified } from './tables.js';
import { literal } from './triggers.js';

/** A constraint that may keep rows from being put back as they were. */
export interface Obstacle {
  table: string;
  name: string;
  definition: string;
  comment: string | null;
  /** The touched tables from which a row cannot be deleted without this constraint acting on it. */
  guards: string[];
  /** It would carry a change into a table that is not watched. */
  reachesIgnored: boolean;
}

const OBSTACLES = `WITH family AS (
    SELECT w AS id, w AS part FROM unnest($2::regclass[]) w UNION SELECT pg_partition_ancestors(w), w FROM unnest($2::regclass[]) w
  ), touched AS (SELECT * FROM family WHERE part = ANY ($1::regclass[])
  ), known AS (SELECT *, contype = 'f' AND (confupdtype <> 'a' OR confdeltype <> 'a') AS acts,
      conrelid IN (SELECT id FROM family) AS watched, confrelid IN (SELECT id FROM family) AS watched_parent
    FROM pg_constraint WHERE contype IN ('f', 'c') AND conparentid = 0 AND conislocal AND conrelid >= 16384)
  SELECT conrelid::regclass::text AS table, quote_ident(conname) AS name, pg_get_constraintdef(k.oid) AS definition,
    obj_description(k.oid, 'pg_constraint') AS comment, acts AND NOT watched AS "reachesIgnored",
    (SELECT json_agg(${qualified('part')}) FROM touched WHERE id = confrelid AND acts) AS guards
  FROM known k
  WHERE confrelid IN (SELECT id FROM touched) AND (acts OR NOT watched)
     OR conrelid IN (SELECT id FROM touched) AND (NOT convalidated OR contype = 'f' AND NOT watched_parent)
  ORDER BY k.oid`;

export async function obstaclesTo(session: Session, touched: Watched[], all: Watched[]): Promise<Obstacle[]> {
  const names = [touched, all].map((tables) => tables.map(({ sql }) => sql));
  const rows = await session.records<Omit<Obstacle, 'guards'> & { guards: string | null }>(OBSTACLES, names);
  return rows.map((row) => ({ ...row, guards: JSON.parse(row.guards ?? '[]') }));
}

/** Inside a transaction: drops the constraints, and adds them again afterwards, which checks their tables in full. */
export async function withoutObstacles(
  session: Session,
  obstacles: Obstacle[],
  work: () => Promise<void>,
): Promise<void> {
  await session.each(obstacles.map(({ table, name }) => `ALTER TABLE ${table} DROP CONSTRAINT ${name}`));
  await work();
  for (const { table, name, definition, comment } of obstacles) {
    const add = `ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`;
    try {
      await session.transaction(() => session.query(add));
    } catch (error) {
      // A row of an ignored table points at one that has been rolled back. It stays, and new rows are still checked.
      if (!hasErrorKind(error, 'foreign key')) throw error;
      await session.query(`${add} NOT VALID`);
    }
    if (comment !== null) await session.query(`COMMENT ON CONSTRAINT ${name} ON ${table} IS ${literal(comment)}`);
  }
}
