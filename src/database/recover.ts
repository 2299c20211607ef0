import { Unavailable } from '../common/errors.js';
import type { Settings } from '../model/settings.js';
import { connect, connectIfThere, adminLimits } from './connection/connect.js';
import { StatementFailure } from './connection/errors.js';
import { undoLeftovers } from './journal/undo.js';
import { RunLock, endpointOf } from './run-lock.js';

export interface Recovery {
  /** The database, for messages. */
  shown: string;
  outcome: 'absent' | 'clean' | 'restored' | 'discarded' | 'removed';
  warnings: string[];
}

/**
 * Deals with what a killed run has left in one database. With `discard`, every row stays as it is. A database that is
 * only `guessed` at may well be one that the account has no right to.
 */
export async function recover(settings: Settings, discard: boolean, guessed = false): Promise<Recovery> {
  const endpoint = await endpointOf(settings);
  const { shown } = endpoint.address;
  const open = settings.database?.perWorker || endpoint.dialect.isFile ? connectIfThere : connect;
  const admin = await open(endpoint, 'admin').catch((error) => (guessed ? undefined : Promise.reject(error)));
  if (!admin) return { shown, outcome: 'absent', warnings: [] };
  // The server may still be finishing the killed run's last statement.
  const runLock = await RunLock.lock(endpoint, admin, adminLimits(endpoint).lock);
  try {
    if (!discard && settings.database?.perWorker === true && (await runLock.isCreatedByUs())) {
      const warnings = await runLock.release({ remove: true });
      return { shown, outcome: warnings.length > 0 ? 'restored' : 'removed', warnings };
    }
    const warnings = await admin.namingLockHolders(() => undoLeftovers(admin, discard));
    return { shown, outcome: !warnings ? 'clean' : discard ? 'discarded' : 'restored', warnings: warnings ?? [] };
  } catch (error) {
    if (!(error instanceof StatementFailure)) throw error;
    const advice = 'The journal is kept. Remove the cause and try again, or give the rows up with --discard.';
    throw new Unavailable(`Could not restore the database ${shown}.\n${error.message}\n${advice}`);
  } finally {
    await runLock.release({ remove: false });
  }
}
