import pg from 'pg';
import type { Address, ServerAddress } from '../../address/address.js';
import type { DriverConnection, StatementResult, Role, TimeLimits, SqlValue } from '../driver.js';
import { withEncryption } from '../encryption.js';
import { CONNECT_TIMEOUT, hangUp } from '../network.js';
import { typeOf } from './kinds.js';
import { isPooledByTransaction, POOLED } from './pooler.js';

const COMMON = ['DateStyle = ISO', 'extra_float_digits = 3', 'idle_in_transaction_session_timeout = 0'];

const SETTINGS: Record<Role, string[]> = {
  // With row security off, a policy that would hide rows from the copy is an error instead.
  // A rollback that a crash loses is lost whole, log and all, so it need not wait for the disk.
  admin: [
    'jit = off',
    'row_security = off',
    'synchronize_seqscans = off',
    'max_parallel_workers_per_gather = 0',
    `default_transaction_isolation = 'read committed'`,
    'synchronous_commit = off',
    'default_statistics_target = 10',
  ],
  writer: [],
  reader: ['default_transaction_read_only = on'],
};

const COPY_CHUNK = 1 << 20;

/** Booleans, bytes, small integers and floats lose nothing as JavaScript values. All else stays text. */
const PARSED = [16, 17, 21, 23, 700, 701];
const types = {
  getTypeParser: (id: number) => (PARSED.includes(id) ? pg.types.getTypeParser(id) : (text: string) => text),
};

/** The driver's side of COPY, which its types leave out. */
interface CopyChannel {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
  sendCopyFail(reason: string): void;
  sync(): void;
}

export class PostgresConnection implements DriverConnection {
  private limits: string[] = [];
  private inTransaction = false;

  private constructor(
    private readonly client: pg.Client,
    private readonly settings: string[],
    /** A pooler lends the server's connection for one transaction, so nothing may be set for longer. */
    private readonly isPooled: boolean,
  ) {}

  static async open(address: Address, database: string, role: Role): Promise<PostgresConnection> {
    const server = address.server!;
    const client = await openClient(server, database);
    try {
      const isPooled = await isPooledByTransaction(client, server, () => openClient(server, database));
      if (isPooled && role !== 'reader') throw new Error(POOLED);
      const path = server.schemas ? [`search_path = ${server.schemas.join(', ')}`] : [];
      const settings = [...COMMON, ...SETTINGS[role], ...path];
      if (!isPooled) await client.query(setAll(settings));
      return new PostgresConnection(client, settings, isPooled);
    } catch (error) {
      await closeClient(client);
      throw error;
    }
  }

  async query(text: string, parameters: readonly unknown[], most?: number): Promise<StatementResult> {
    if (!this.isPooled) return this.send(text, parameters, most);
    if (this.inTransaction) {
      this.inTransaction = !/^(COMMIT|ROLLBACK)$/.test(text);
      return this.send(text, parameters, most);
    }
    await this.client.query(`BEGIN READ ONLY; ${setAll([...this.settings, ...this.limits], 'LOCAL')}`);
    this.inTransaction = /^BEGIN( READ ONLY)?$/.test(text);
    if (this.inTransaction) return { columns: [], rows: [] };
    return this.send(text, parameters, most).finally(() => this.client.query('ROLLBACK'));
  }

  copyIn(text: string, rows: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const handleCopyInResponse = (channel: CopyChannel): void => {
        const bytes = Buffer.from(rows);
        for (let at = 0; at < bytes.length; at += COPY_CHUNK)
          channel.sendCopyFromChunk(bytes.subarray(at, at + COPY_CHUNK));
        channel.endCopyFrom();
      };
      const query = new pg.Query({ text }, (error) => (error ? reject(error) : resolve()));
      this.client.query(Object.assign(query, { handleCopyInResponse }));
    });
  }

  async limit({ lock, statement }: TimeLimits): Promise<void> {
    // To the server, 0 means no limit.
    this.limits = [`lock_timeout = ${Math.ceil(lock) || 1}`, `statement_timeout = ${Math.ceil(statement)}`];
    if (!this.isPooled) await this.client.query(setAll(this.limits));
  }

  close(): Promise<void> {
    return closeClient(this.client);
  }

  private send(text: string, parameters: readonly unknown[], most?: number): Promise<StatementResult> {
    return new Promise((resolve, reject) => {
      const config = { text, values: [...parameters], rowMode: 'array', queryMode: 'extended' };
      const query = new pg.Query(config, (error, result) =>
        error ? reject(error) : resolve(toResult(result as pg.QueryResult)),
      );
      Object.assign(query, { handleCopyInResponse: refuseCopy });
      this.client.query(most === undefined ? query : capped(query, most + 1));
    });
  }
}

function setAll(settings: string[], scope = 'SESSION'): string {
  return settings.map((setting) => `SET ${scope} ${setting}`).join('; ');
}

function openClient(server: ServerAddress, database: string): Promise<pg.Client> {
  const { host, socket, port, user, password, options, tls } = server;
  return withEncryption(tls, async (ssl) => {
    const client = new pg.Client({
      ...{ host: socket ?? host, port, user, password, options, database, types },
      ssl: ssl ?? false,
      enableChannelBinding: true,
      application_name: 'spec-run',
      connectionTimeoutMillis: CONNECT_TIMEOUT,
    } as pg.ClientConfig);
    // The query that is running, or the next, fails with it.
    client.on('error', () => {});
    await client.connect().catch((error) => closeClient(client).then(() => Promise.reject(error)));
    return client;
  });
}

function closeClient(client: pg.Client): Promise<void> {
  return hangUp(client.end(), () => client.connection.stream.destroy());
}

/** The server has passed over the Sync that followed the statement, and would wait for another for good. */
function refuseCopy(channel: CopyChannel): void {
  channel.sendCopyFail('there are no rows to copy. They can follow a COPY only in a migration.');
  channel.sync();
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
