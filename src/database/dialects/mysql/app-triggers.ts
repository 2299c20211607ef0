// MySQL cannot switch a trigger off. For the run, each of the application's is replaced by one that skips a rollback.
import { hasErrorKind, StatementFailure } from '../../connection/errors.js';
import type { SavedTrigger, Watched } from '../../journal/format.js';
import { isOwnName, layerObject } from '../../own-names.js';
import { isCode, tokenize } from '../../sql/tokens.js';
import type { Session } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { texts } from './information.js';

/** Set in the admin connection, to the number of the table that is being put back. */
export const RESTORING = '@spec_run_restoring';

export interface ListedTrigger {
  name: string;
  table: string;
}

/** In the order in which they fire. */
export async function listTriggers(session: Session): Promise<ListedTrigger[]> {
  const rows = await texts(
    session,
    'SELECT trigger_name, event_object_table FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY action_order',
  );
  return rows.map(([name = '', table = '']) => ({ name, table: quote(table) }));
}

async function readTrigger(session: Session, name: string): Promise<SavedTrigger> {
  const [, sqlMode = '', statement = '', characterSet = '', collation = ''] = (
    await texts(session, `SHOW CREATE TRIGGER ${quote(name)}`)
  )[0]!;
  return { name, statement, sqlMode, characterSet, collation };
}

/** The table's triggers, or nothing if this account could not make one of them again under its own definer. */
export async function replaceableTriggers(
  session: Session,
  table: Watched,
  all: ListedTrigger[],
): Promise<SavedTrigger[] | undefined> {
  const triggers: SavedTrigger[] = [];
  for (const { name, table: on } of all)
    if (on === table.sql && !isOwnName(name)) triggers.push(await readTrigger(session, name));
  const probe = layerObject(table.layer, 'probe', table.number);
  for (const definer of new Set(triggers.map(({ statement }) => /DEFINER=\S+/.exec(statement)?.[0] ?? ''))) {
    try {
      await session.query(`CREATE ${definer} TRIGGER ${probe} AFTER DELETE ON ${table.log} FOR EACH ROW BEGIN END`);
    } catch (error) {
      if (hasErrorKind(error, 'denied', 'other')) return undefined;
      throw error;
    }
    await session.query(`DROP TRIGGER ${probe}`);
  }
  return triggers;
}

export async function makeStandAside(session: Session, triggers: SavedTrigger[]): Promise<void> {
  await replaceAll(
    session,
    triggers.map((trigger) => ({ ...trigger, statement: guarded(trigger.statement) })),
  );
}

/** A trigger that the application has itself replaced in the meantime stays as it is now. */
export async function reinstate(session: Session, saved: SavedTrigger[]): Promise<void> {
  const present = (await listTriggers(session)).map(({ name }) => name);
  const originals: SavedTrigger[] = [];
  for (const trigger of saved) {
    const current = present.includes(trigger.name) ? await readTrigger(session, trigger.name) : undefined;
    originals.push(current && !current.statement.includes(RESTORING) ? current : trigger);
  }
  await replaceAll(session, originals);
}

function guarded(statement: string): string {
  const code = [...tokenize(statement, 'mysql')].filter(isCode);
  const row = code.findIndex(({ text }, at) => /^row$/i.test(text) && /^each$/i.test(code[at - 1]?.text ?? ''));
  const first = row + (/^(follows|precedes)$/i.test(code[row + 1]!.text) ? 3 : 1);
  const last = code.findLast(({ text }) => text !== ';')!;
  const body = statement.slice(code[first]!.offset, last.offset + last.text.length);
  return `${statement.slice(0, code[row]!.offset)}ROW IF ${RESTORING} IS NULL THEN ${body}; END IF`;
}

/** A trigger remembers the settings under which it was made, and a dump shows them. */
async function replaceAll(session: Session, triggers: SavedTrigger[]): Promise<void> {
  if (triggers.length === 0) return;
  const [own = []] = await texts(session, 'SELECT @@sql_mode, @@character_set_client, @@collation_connection');
  const adopt = (settings: string[]): Promise<unknown> =>
    session.query('SET sql_mode = ?, character_set_client = ?, collation_connection = ?', settings);
  for (const { name, statement, sqlMode, characterSet, collation } of triggers) {
    await session.query(`DROP TRIGGER IF EXISTS ${quote(name)}`);
    await adopt([sqlMode, characterSet, collation]);
    try {
      await session.query(statement);
    } catch (error) {
      if (!(error instanceof StatementFailure && /Table .* doesn't exist/.test(error.reason))) throw error;
    } finally {
      await adopt(own);
    }
  }
}
