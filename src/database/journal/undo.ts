import { quoteAll } from '../../common/wording.js';
import type { Session } from '../dialects/dialect.js';
import type { Watched } from './format.js';
import { Journal } from './journal.js';
import { readManifests } from './manifest.js';
import { watchedTables } from './plan.js';
import { SchemaWatch } from './schema-watch.js';

export interface Undone {
  schemaChanges: string[];
  warnings: string[];
}

/** Puts everything back, compares it with the baseline, and removes the journal. */
export async function undoAndRemove(journal: Journal): Promise<Undone> {
  const undone: Undone = { schemaChanges: [], warnings: [] };
  const { state } = journal.manifest;
  journal.disregardMarks();
  if (state === 'sealed') {
    undone.warnings.push(...(await fitToSchema(journal)));
    await journal.reattach();
    await journal.restore();
  } else if (state === 'armed') {
    undone.schemaChanges = await new SchemaWatch(journal).changes();
    if (undone.schemaChanges.length > 0) undone.warnings.push(...(await fitToSchema(journal)));
    const missed = await restoreAndCompare(journal, undone.schemaChanges.length > 0);
    if (missed.length > 0) {
      undone.warnings.push(
        `Rows of ${quoteAll(missed)} were changed in a way that the journal cannot see. They have been put back now, ` +
          'but scenarios may have met them.',
      );
    }
  }
  if (state === 'sealed' || state === 'armed') await journal.reorder();
  await journal.remove();
  return undone;
}

/** Gives the tables that differed from the baseline though their log was empty. */
async function restoreAndCompare(journal: Journal, logIsIncomplete: boolean): Promise<string[]> {
  if (!logIsIncomplete) await journal.restore();
  await journal.compare();
  const missed = await journal.logs.touched();
  await journal.restore();
  return logIsIncomplete ? [] : [...new Set(missed.map((table) => table.name))].filter(Boolean);
}

/** After a change of schema: narrows the journal to the tables and columns that are still there. */
async function fitToSchema(journal: Journal): Promise<string[]> {
  const now = await watchedTables(journal.session, journal.manifest);
  const fitted = (table: Watched): Watched[] => {
    const current = now.find(({ sql }) => sql === table.sql);
    const columns = table.columns.filter((column) => current?.columns.includes(column));
    const fits = current && columns.length > 0 && table.key.every((column) => columns.includes(column));
    return fits ? [{ ...table, columns, hasTriggers: current.hasTriggers, foreignKeys: [] }] : [];
  };
  const lost = journal.tables.filter((table) => table.name && fitted(table).length === 0).map((table) => table.name);
  journal.narrowTo(journal.tables.flatMap(fitted));
  return lost.length > 0 ? [`The rows of ${quoteAll(lost)} could not be put back: the table or its key is gone.`] : [];
}

/** Undoes, or with `discard` merely removes, every journal in the database. Gives nothing if there was none. */
export async function undoLeftovers(session: Session, discard: boolean): Promise<string[] | undefined> {
  const { rollback } = session.dialect;
  if (!(await rollback.hasManifests(session))) return undefined;
  const warnings: string[] = [];
  for (const manifest of await readManifests(session)) {
    const journal = new Journal(session, manifest);
    if (discard) await journal.remove();
    else warnings.push(...describeUndone(await undoAndRemove(journal)));
  }
  await rollback.dropManifests(session);
  return warnings;
}

export function describeUndone({ schemaChanges, warnings }: Undone): string[] {
  if (schemaChanges.length === 0) return warnings;
  const listed = schemaChanges.slice(0, 10).join('; ') + (schemaChanges.length > 10 ? '; and more' : '');
  const advice = 'Rows were put back, but the schema was not. A change of schema belongs in a migration.';
  return [`The database's schema changed during the run: ${listed}.\n${advice}`, ...warnings];
}
