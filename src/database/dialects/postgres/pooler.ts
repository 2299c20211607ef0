// A pooler in transaction mode gives each transaction whichever of its connections is free, with all that was set on it.
import type pg from 'pg';
import { within } from '../../../system/time-limit.js';
import type { ServerAddress } from '../../address/address.js';

export const POOLED =
  'the address leads to a connection pooler in transaction mode, such as PgBouncer. To write and roll back, spec-run needs ' +
  'connections of its own. Give it the address of the server itself, or of a pool in session mode. The application can keep the pooler.';

const ROUNDS = 20;
/** A pool in session mode that has no connection to spare makes the second client wait. */
const LONGEST_PROBE = 3000;

const known = new WeakMap<ServerAddress, boolean>();

/** Two clients of such a pooler soon meet the same server process, or a client meets two. */
export async function isPooledByTransaction(
  client: pg.Client,
  server: ServerAddress,
  openAnother: () => Promise<pg.Client>,
): Promise<boolean> {
  if (!known.has(server)) known.set(server, await probe(client, openAnother));
  return known.get(server)!;
}

async function probe(client: pg.Client, openAnother: () => Promise<pg.Client>): Promise<boolean> {
  const own = await processOf(client);
  // A pooler makes up the number with which it greets a client.
  if (own === (client as pg.Client & { processID?: number }).processID) return false;
  const other = await openAnother();
  const compare = async (): Promise<boolean> => {
    const theirs = await processOf(other);
    for (let round = 0; round < ROUNDS; round++) {
      if (own === theirs || own !== (await processOf(client)) || theirs !== (await processOf(other))) return true;
    }
    return false;
  };
  return within(LONGEST_PROBE, compare(), () => false).finally(() => other.end());
}

async function processOf(client: pg.Client): Promise<number> {
  return (await client.query<{ id: number }>('SELECT pg_backend_pid() AS id')).rows[0]!.id;
}
