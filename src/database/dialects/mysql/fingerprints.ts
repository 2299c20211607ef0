import { chunks } from '../../../common/chunks.js';
import { connect } from '../../connection/connect.js';
import { StatementFailure } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import type { Session } from '../dialect.js';
import { texts } from './information.js';

/** A checksum reads each row once. It has a connection of its own, so that the tables can be copied meanwhile. */
export async function fingerprints({ dialect, address }: Session, tables: Watched[]): Promise<Map<string, string>> {
  const session = await connect({ dialect, address, timeout: 0 }, 'admin');
  try {
    const found = new Map<string, string>();
    for (const some of chunks(tables, 100)) {
      const sums = await texts(session, `CHECKSUM TABLE ${some.map(({ sql }) => sql).join(', ')} EXTENDED`);
      sums.forEach(([, sum], at) => sum && found.set(some[at]!.sql, sum));
    }
    return found;
  } catch (error) {
    // Without them, every table is compared.
    if (error instanceof StatementFailure) return new Map();
    throw error;
  } finally {
    await session.close();
  }
}
