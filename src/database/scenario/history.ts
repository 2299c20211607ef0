// Checkpoints and changes, over all of a scenario's databases.
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { fitsIgnored } from '../ignore.js';
import type { Checkpoint } from '../isolation/isolation.js';
import type { TableChanges } from '../journal/changes.js';
import { findNamed, type TableInfo, tableNamed } from '../schema.js';
import type { ScenarioParts } from './parts.js';

/** A table of a database that has a name goes by both, as in "billing.invoices". */
function fullName({ settings }: ScenarioParts, table: string): string {
  return settings.name === undefined ? table : `${settings.name}.${table}`;
}

export async function changesIn(parts: ScenarioParts, since: Checkpoint): Promise<TableChanges[]> {
  return (await since.changes()).map((changes) => ({ ...changes, table: fullName(parts, changes.table) }));
}

type Listed = TableInfo & { table: TableInfo; known: TableInfo[]; parts: ScenarioParts };

/** Gives a way to find a table's full name. Its own is enough where the default database, or only one, has it. */
export async function tableFinder(all: ScenarioParts[]): Promise<(name: string) => string> {
  const tables: Listed[] = [];
  for (const parts of all) {
    const known = await parts.connection.use((session) => parts.tables.all(session));
    tables.push(...known.map((table) => ({ ...table, name: fullName(parts, table.name), table, parts, known })));
  }
  return (name) => {
    const withDatabase = name.replace(/^"?(.+?)"? in "?(.+?)"?$/, '$2.$1');
    const alike = tables.filter(({ table }) => findNamed([table], name));
    const found = findNamed(tables, name) ?? (alike.length === 1 ? alike[0]! : tableNamed(tables, withDatabase));
    if (!found.parts.settings.ignore.some((each) => fitsIgnored(found.known, each).includes(found.table)))
      return found.name;
    throw new StepFailure(`The table ${quote(found.name)} stands under "ignore", so its changes are not known.`);
  };
}
