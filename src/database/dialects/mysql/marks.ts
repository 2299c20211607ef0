import { chunks } from '../../../common/chunks.js';
import type { Manifest } from '../../journal/format.js';
import type { Marks } from '../../journal/logs.js';
import { layerObject } from '../../own-names.js';
import type { Session } from '../dialect.js';
import { SEQUENCE } from './catalog.js';
import { texts } from './information.js';
import { countsOf } from './status.js';

export const MARKER = layerObject('scenario', 'mark', 0);

export async function createMarks(session: Session, { marks }: Manifest): Promise<Marks> {
  // With AUTO_INCREMENT, one statement that adds many rows would keep all other writers waiting.
  await session.each([
    `CREATE TABLE ${marks} (id BIGINT UNSIGNED PRIMARY KEY, number INT NOT NULL) ENGINE = InnoDB`,
    `CREATE PROCEDURE ${MARKER} (n INT) INSERT INTO ${marks} VALUES (UUID_SHORT(), n)`,
  ]);
  let [latest, atRestore] = ['', ''];
  return {
    async take() {
      const rows = await texts(session, `SELECT id, number FROM ${marks}`);
      // By their keys, so as not to wait for those of a transaction that is still open.
      for (const some of chunks(rows, 1000)) {
        await session.query(`DELETE m FROM ${marks} m FORCE INDEX (PRIMARY) WHERE id IN (${some.map(([id]) => id)})`);
      }
      return rows.map(([, number]) => Number(number));
    },
    // A counter also moves for a row that is refused or rolled back, which leaves no mark.
    async movedCounters(baseline, written) {
      latest = await countsOf(session, 'Handler_(savepoint_)?rollback|Com_truncate|Com_alter_table');
      if (latest !== atRestore) return undefined;
      return [...written.map(({ sql }) => sql), ...Object.keys(baseline).filter((name) => name.startsWith(SEQUENCE))];
    },
    restored: () => (atRestore = latest),
  };
}
