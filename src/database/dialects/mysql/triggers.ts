import { StatementFailure } from '../../connection/errors.js';
import type { Manifest, Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { belongsToLayer, layerObject } from '../../own-names.js';
import type { Session } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { listTriggers, makeStandAside, reinstate, replaceableTriggers, RESTORING } from './app-triggers.js';
import { loadingFlag } from './bulk.js';
import { linkColumns, same } from './cascades.js';
import { catalog, dropSequenceCaches } from './catalog.js';
import { texts } from './information.js';
import { keyTypes } from './journal-tables.js';
import { MARKER } from './marks.js';

const NO_SUCH_TABLE = 1146;

/** The server looks at the right to make a trigger before it looks for the table. */
export async function requireTriggerRight(session: Session): Promise<void> {
  const unused = layerObject('scenario', 'unused', 0);
  try {
    await session.query(`CREATE TRIGGER ${unused} AFTER DELETE ON ${unused} FOR EACH ROW BEGIN END`);
  } catch (error) {
    if (!(error instanceof StatementFailure && (error.original as { errno?: number }).errno === NO_SUCH_TABLE))
      throw error;
  }
}

export async function attach(session: Session, manifest: Manifest, save: () => Promise<void>): Promise<void> {
  const existing = await listTriggers(session);
  const unstoppable: Watched[] = [];
  for (const table of manifest.tables) {
    const triggers = await replaceableTriggers(session, table, existing);
    if (triggers) manifest.triggers.push(...triggers);
    else unstoppable.push(table);
  }
  if (manifest.triggers.length > 0) await save();
  await makeStandAside(session, manifest.triggers);
  for (const table of unstoppable) await shieldNewRows(session, table);
  for (const table of manifest.tables) await createTriggers(session, table, manifest);
  await dropSequenceCaches(session, manifest.ignored);
}

export async function detach(session: Session, { layer, triggers }: Manifest): Promise<void> {
  const ours = (await listTriggers(session)).filter(({ name }) => belongsToLayer(name, layer));
  await session.each(ours.map(({ name }) => `DROP TRIGGER ${name}`));
  const routines = await texts(
    session,
    'SELECT routine_name FROM information_schema.routines WHERE routine_schema = DATABASE()',
  );
  await session.each(
    routines
      .flat()
      .filter((name) => belongsToLayer(name, layer))
      .map((name) => `DROP PROCEDURE ${name}`),
  );
  await reinstate(session, triggers);
}

function create(table: Watched, purpose: string, event: string, body: string): string {
  return `CREATE TRIGGER ${layerObject(table.layer, purpose, table.number)} ${event} ON ${table.sql} FOR EACH ROW ${body}`;
}

/**
 * The three triggers share one procedure. Were each to name the log itself, MariaDB would refuse the application's
 * writes under LOCK TABLES.
 */
async function createRecorder(session: Session, table: Watched, mark: string): Promise<string> {
  const name = layerObject(table.layer, 'record', table.number);
  const columns = [...new TableSql(session.dialect, table).logColumns, 'cascades'];
  const types = [...(await keyTypes(session, table)), 'TINYINT'];
  await session.query(`CREATE PROCEDURE ${name} (${types.map((type, at) => `v${at} ${type}`).join(', ')})
    BEGIN INSERT INTO ${table.log} (${columns.join(', ')}) VALUES (${types.map((_, at) => `v${at}`).join(', ')}); ${mark} END`);
  return name;
}

async function createTriggers(session: Session, table: Watched, manifest: Manifest): Promise<void> {
  const sql = new TableSql(session.dialect, table);
  const links = linkColumns(table, manifest.tables);
  const relinked = links.length > 0 ? `NOT (${same(sql.of('OLD', links), sql.of('NEW', links))})` : '0';
  const mark = manifest.marks && !table.nonTransactional ? `CALL ${MARKER}(${table.number});` : '';
  const record = await createRecorder(session, table, mark);
  const unlessOurs = (body: string): string =>
    `IF ${loadingFlag(table)} IS NULL AND NOT (${RESTORING} <=> ${table.number}) THEN ${body} END IF`;
  const log = (...entries: string[]): string =>
    unlessOurs(entries.map((entry) => `CALL ${record}(${entry});`).join(' '));
  // INSERT IGNORE takes an id for a row that never comes to be.
  if (mark && (await catalog.countersNamed(session, [table.sql]))[table.sql])
    await session.query(create(table, 'attempt', 'BEFORE INSERT', unlessOurs(mark)));
  await session.each([
    create(table, 'insert', 'AFTER INSERT', log(`${sql.keyOf('NEW')}, 1`)),
    create(
      table,
      'update',
      'AFTER UPDATE',
      log(`${sql.keyOf('OLD')}, ${relinked}`, `${sql.keyOf('NEW')}, ${relinked}`),
    ),
    create(table, 'delete', 'AFTER DELETE', log(`${sql.keyOf('OLD')}, 1`)),
  ]);
}

/**
 * Another account's triggers fire even during a rollback. What they write elsewhere is journalled and undone in turn;
 * what they change in the row itself is changed back by a pair of triggers around them.
 */
async function shieldNewRows(session: Session, table: Watched): Promise<void> {
  const others = await texts(
    session,
    `SELECT trigger_name, event_object_table FROM information_schema.triggers
     WHERE trigger_schema = DATABASE() AND action_timing = 'BEFORE' AND event_manipulation = 'INSERT' ORDER BY action_order`,
  );
  const first = others.find(([, on]) => quote(on!) === table.sql)?.[0];
  if (first === undefined) return;
  const pairs = table.columns.map((column, at) => [`@spec_run_${table.number}_${at}`, `NEW.${quote(column)}`]);
  const assign = (sides: string[][]): string =>
    `IF ${RESTORING} <=> ${table.number} THEN SET ${sides.map((pair) => pair.join(' = ')).join(', ')}; END IF`;
  await session.each([
    create(table, 'remember', 'BEFORE INSERT', `PRECEDES ${quote(first)} ${assign(pairs)}`),
    create(table, 'recall', 'BEFORE INSERT', assign(pairs.map((pair) => pair.toReversed()))),
  ]);
}
