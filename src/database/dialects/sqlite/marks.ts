import type { Manifest } from '../../journal/format.js';
import type { Marks } from '../../journal/logs.js';
import type { Session } from '../dialect.js';

export async function createMarks(session: Session, { marks }: Manifest): Promise<Marks> {
  await session.query(`CREATE TABLE ${marks} (number INTEGER)`);
  let seen = 0;
  return {
    // Writers take turns, so marks are committed in their order. Removing them would mean waiting for a turn.
    async take() {
      const { rows } = await session.query(`SELECT rowid, number FROM ${marks} WHERE rowid > ? ORDER BY rowid`, [seen]);
      if (session.depth === 0) seen = Number(rows.at(-1)?.[0] ?? seen);
      return rows.map(([, number]) => Number(number));
    },
    async movedCounters(baseline) {
      if (Object.keys(baseline).length === 0) return [];
      const [all] = await session.column(
        'SELECT json_group_array(json_array(name, CAST(seq AS TEXT))) FROM sqlite_sequence',
      );
      const now = new Map(JSON.parse(String(all)) as [string, string][]);
      return Object.keys(baseline).filter((name) => (now.get(name) ?? null) !== baseline[name]);
    },
  };
}
