import { chunks } from '../../../common/chunks.js';
import type { Counters, Manifest } from '../../journal/format.js';
import type { Marks } from '../../journal/logs.js';
import type { Session } from '../dialect.js';
import { literal } from './triggers.js';

/** Reading a sequence locks it, and a statement can hold only so many locks. */
const SEQUENCES_AT_ONCE = 2000;

let prepared = 0;

export async function createMarks(session: Session, { marks }: Manifest): Promise<Marks> {
  await session.each([`CREATE TABLE ${marks} (number integer)`, `ALTER TABLE ${marks} REPLICA IDENTITY FULL`]);
  let looks: string[] | undefined;
  return {
    take: async () =>
      (
        await session.column(`WITH taken AS (DELETE FROM ${marks} RETURNING number) SELECT DISTINCT number FROM taken`)
      ).map(Number),
    // A sequence also moves for a row that is refused or rolled back, which leaves no mark.
    async movedCounters(baseline) {
      const moved: string[] = [];
      for (const look of (looks ??= await prepareLooks(session, baseline)))
        moved.push(...(await session.column(`EXECUTE ${look}`)).map(String));
      return moved;
    },
  };
}

async function prepareLooks(session: Session, baseline: Counters): Promise<string[]> {
  const names: string[] = [];
  for (const some of chunks(Object.entries(baseline), SEQUENCES_AT_ONCE)) {
    const sequences = `ARRAY[${some.map(([name]) => literal(name))}]`;
    const values = some.map(([, state]) => (state!.endsWith('true') ? state!.split(' ')[0] : 'NULL'));
    const [ids] = await session.column(`SELECT ${sequences}::regclass[]::oid[]`);
    names.push(`spec_run_moved_${prepared++}`);
    await session.query(`PREPARE ${names.at(-1)} AS SELECT (${sequences})[at]
      FROM unnest('${ids}'::oid[], '{${values}}'::bigint[]) WITH ORDINALITY u (id, last, at)
      WHERE pg_sequence_last_value(id) IS DISTINCT FROM last`);
  }
  return names;
}
