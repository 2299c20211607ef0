import pg from 'pg';
import type { Address } from '../../address.js';
import type { DriverConnection, StatementResult, Role, TimeLimits, SqlValue } from '../driver.js';
import { CONNECT_TIMEOUT, hangUp } from '../network.js';
import { typeOf } from './kinds.js';

const COMMON = 'SET DateStyle = ISO; SET extra_float_digits = 3; SET idle_in_transaction_session_timeout = 0';

const SETTINGS: Record<Role, string> = {
  // With row security off, a policy that would hide rows from the copy is an error instead.
  // A rollback that a crash loses is lost whole, log and all, so it need not wait for the disk.
  admin: `SET jit = off; SET row_security = off; SET synchronize_seqscans = off; SET max_parallel_workers_per_gather = 0;
    SET default_transaction_isolation = 'read committed'; SET synchronous_commit = off`,
  writer: '',
  reader: 'SET default_transaction_read_only = on',
};

/** Booleans, bytes, small integers and floats lose nothing as JavaScript values. All else stays text. */
const PARSED = [16, 17, 21, 23, 700, 701];
const types = {
  getTypeParser: (id: number) => (PARSED.includes(id) ? pg.types.getTypeParser(id) : (text: string) => text),
};

export class PostgresConnection implements DriverConnection {
  private constructor(private readonly client: pg.Client) {
    // The query that is running, or the next, fails with it.
    client.on('error', () => {});
  }

  static async open({ url }: Address, database: string, role: Role): Promise<PostgresConnection> {
    const connectionString = Object.assign(new URL(url!), { pathname: `/${encodeURI(database)}` }).href;
    const options = { connectionString, types, application_name: 'spec-run', connectionTimeoutMillis: CONNECT_TIMEOUT };
    const opened = new PostgresConnection(new pg.Client(options));
    try {
      await opened.client.connect();
      await opened.client.query(`${COMMON}; ${SETTINGS[role]}`);
      return opened;
    } catch (error) {
      await opened.close();
      throw error;
    }
  }

  query(text: string, parameters: readonly unknown[], most?: number): Promise<StatementResult> {
    return new Promise((resolve, reject) => {
      const config = { text, values: [...parameters], rowMode: 'array', queryMode: 'extended' };
      const query = new pg.Query(config, (error, result) =>
        error ? reject(error) : resolve(toResult(result as pg.QueryResult)),
      );
      this.client.query(most === undefined ? query : capped(query, most + 1));
    });
  }

  async limit({ lock, statement }: TimeLimits): Promise<void> {
    await this.client.query(`SET lock_timeout = ${Math.ceil(lock)}; SET statement_timeout = ${Math.ceil(statement)}`);
  }

  close(): Promise<void> {
    return hangUp(this.client.end(), () => this.client.connection.stream.destroy());
  }
}

/** The protocol can ask for a number of rows. The driver would go on to ask for the rest. */
function capped(query: pg.Query, rows: number): pg.Query {
  return Object.assign(query, {
    _getRows(connection: pg.Connection) {
      connection.execute({ portal: '', rows: String(rows) }, false);
      connection.sync();
    },
    handlePortalSuspended() {},
  });
}

function toResult({ fields, rows, rowCount, command }: pg.QueryResult): StatementResult {
  const columns = fields.map(({ name, dataTypeID }) => ({ name, ...typeOf(dataTypeID) }));
  return { columns, rows: rows as SqlValue[][], affected: command === 'SELECT' ? undefined : (rowCount ?? undefined) };
}
