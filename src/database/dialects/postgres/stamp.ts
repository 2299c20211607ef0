// Tells that the schema may have changed, without reading it. The server parses a prepared statement again once a table
// that it mentions has been altered, and 'now' in that statement is the moment at which it was last parsed.
import type { Session } from '../dialect.js';
import { THEIR_SCHEMAS } from './tables.js';

const WATCHED = `SELECT
  (SELECT string_agg(format('%L::regclass', oid), ',') FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'f', 'S') AND relnamespace IN ${THEIR_SCHEMAS}),
  (SELECT string_agg(oid::text, ',') FROM pg_proc WHERE oid >= 16384 AND pronamespace IN ${THEIR_SCHEMAS})`;

const states = new WeakMap<Session, { reading: string; changes: number }>();

export async function stamp(session: Session): Promise<string> {
  const state = states.get(session);
  if (state && state.reading === (await read(session))) return String(state.changes);
  const [relations, routines] = (await session.query(WATCHED)).rows[0]!;
  // What is new has a higher id than all before it. A change to a routine or an enum gives its row a new transaction id.
  await session.each([
    ...(state ? ['DEALLOCATE spec_run_stamp'] : []),
    `PREPARE spec_run_stamp AS SELECT 'now'::timestamptz, ARRAY[${relations ?? ''}]::regclass[] IS NULL,
      (SELECT max(oid) FROM pg_class WHERE relpersistence <> 't'), (SELECT max(oid) FROM pg_proc),
      (SELECT sum(xmin::text::bigint) FROM pg_proc WHERE oid = ANY ('{${routines ?? ''}}')), (SELECT sum(xmin::text::bigint) FROM pg_enum)`,
  ]);
  const changes = (state?.changes ?? 0) + 1;
  states.set(session, { reading: await read(session), changes });
  return String(changes);
}

/** For work that alters tables, and leaves them as they were. */
export async function keepingStamp(session: Session, work: () => Promise<void>): Promise<void> {
  await stamp(session);
  await work();
  states.get(session)!.reading = await read(session);
}

async function read(session: Session): Promise<string> {
  return String((await session.query('EXECUTE spec_run_stamp')).rows);
}
