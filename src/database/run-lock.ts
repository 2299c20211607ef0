// Taking charge of a database, and giving it up again.
import { setTimeout as pause } from 'node:timers/promises';
import { Unavailable, UsageError } from '../common/errors.js';
import type { Settings } from '../model/settings.js';
import { parseAddress } from './address/parse.js';
import { connect, connectIfThere, type DatabaseEndpoint } from './connection/connect.js';
import type { Session } from './dialects/dialect.js';
import { loadDialect } from './dialects/load.js';
import { readManifests } from './journal/manifest.js';
import { undoLeftovers } from './journal/undo.js';
import { SHORTEST_WAIT } from './limits.js';
import { CREATED_TABLE } from './own-names.js';

const MARK_AS_OURS = `CREATE TABLE ${CREATED_TABLE} (note VARCHAR(1) PRIMARY KEY)`;

export async function endpointOf({ database, root, timeout }: Settings): Promise<DatabaseEndpoint> {
  if (!database) throw new UsageError('spec-run.yaml names no database.');
  const address = parseAddress(database.url, root);
  return { address, timeout, dialect: await loadDialect(address.engine) };
}

/** The admin connection, and the lock that keeps other runs out. */
export class RunLock {
  private constructor(
    private readonly endpoint: DatabaseEndpoint,
    public admin: Session,
    private releaseLock: (() => Promise<void>) | undefined,
  ) {}

  /** The lock of a run that was just killed may outlive it for a moment, so it is waited for. */
  static async lock(endpoint: DatabaseEndpoint, admin: Session, maxWait = SHORTEST_WAIT): Promise<RunLock> {
    try {
      for (const deadline = Date.now() + maxWait; ; await pause(50)) {
        const unlock = await admin.dialect.tryRunLock(admin);
        if (unlock) return new RunLock(endpoint, admin, unlock);
        if (Date.now() < deadline) continue;
        throw new Unavailable(
          `Another spec-run is using the database ${admin.address.shown}, and holds its lock. ` +
            'Wait until that run has ended, or give this one a database of its own.',
        );
      }
    } catch (error) {
      await admin.close();
      throw error;
    }
  }

  /** A missing database is created if it is a worker's own, or a file. Only a worker's own is marked for removal. */
  static async open(endpoint: DatabaseEndpoint, perWorker: boolean, maxWait?: number): Promise<RunLock> {
    const { dialect, address } = endpoint;
    const existing = await (perWorker || dialect.isFile ? connectIfThere : connect)(endpoint, 'admin');
    if (existing) return RunLock.lock(endpoint, existing, maxWait);
    await dialect.createDatabase(address, perWorker).catch((error) => {
      if (!perWorker && (error as { code?: string }).code === 'EEXIST') return;
      throw new Unavailable(`Could not create the database ${address.shown}: ${dialect.diagnose(error).message}`);
    });
    const admin = await connect(endpoint, 'admin');
    if (perWorker) await admin.query(MARK_AS_OURS);
    return RunLock.lock(endpoint, admin, maxWait);
  }

  isCreatedByUs(): Promise<boolean> {
    return this.admin.dialect.catalog.hasTable(this.admin, CREATED_TABLE);
  }

  /** Migration tools refuse a new database that has a table, and may replace a file. The lock stays. */
  async standingAside(work: () => Promise<void>): Promise<void> {
    const isOurs = await this.isCreatedByUs();
    const { isFile } = this.endpoint.dialect;
    if (isOurs) await this.admin.query(`DROP TABLE ${CREATED_TABLE}`);
    if (isFile) await this.admin.close();
    try {
      await work();
    } finally {
      if (isFile) this.admin = await connect(this.endpoint, 'admin');
      if (isOurs) await this.admin.query(MARK_AS_OURS);
    }
  }

  /** A journal also holds what people have done since, so it is never undone unasked. */
  async refuseLeftovers(): Promise<void> {
    const { admin } = this;
    const manifests = await readManifests(admin);
    if (!manifests[0]) return;
    throw new Unavailable(
      [
        `A run that began at ${manifests[0].started} did not finish, and its journal is still in ${admin.address.shown}.`,
        '  spec-run db restore             puts the rows back as they were before that run. Later changes go too.',
        '  spec-run db restore --discard   keeps the rows as they are now, and only removes the journal.',
      ].join('\n'),
    );
  }

  /** Gives a warning where the database stays, though it should go. */
  async release({ remove }: { remove: boolean }): Promise<string[]> {
    const { dialect, address } = this.admin;
    try {
      await this.admin.close();
      if (remove) await dialect.removeDatabase(address);
      return [];
    } catch (error) {
      const cause = `Could not remove the database ${address.shown}: ${dialect.diagnose(error).message}`;
      await this.undoInstead().catch(() => Promise.reject(new Unavailable(cause)));
      return [`${cause}\nIt was rolled back instead, and the next run will remove it.`];
    } finally {
      await this.unlock();
    }
  }

  /** A journal that stayed would keep the next run out. */
  private async undoInstead(): Promise<void> {
    const admin = await connect(this.endpoint, 'admin');
    await undoLeftovers(admin, false).finally(() => admin.close());
  }

  async unlock(): Promise<void> {
    await this.releaseLock?.();
    this.releaseLock = undefined;
  }
}
