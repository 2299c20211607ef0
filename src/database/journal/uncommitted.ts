import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { seeingAll } from '../checks/hidden-rows.js';
import type { Session } from '../dialects/dialect.js';
import { MOST_ROWS_COMPARED, ROWS_SHOWN } from '../limits.js';
import type { TableInfo } from '../schema.js';
import { mergePartitions, pairUp, rowsWithIds, shownColumns, type TableChanges } from './changes.js';
import type { Watched } from './format.js';
import { TableSql } from './table-sql.js';

/** For each row's identity: its content, and how many such rows there are. */
type Digests = Map<string, { content: string; count: number }>;

/** Where there is no journal: what a transaction sees (`inside`) that others (`outside`) do not. */
export async function uncommittedChanges(
  outside: Session,
  inside: Session,
  tables: Watched[],
  catalog: TableInfo[],
): Promise<TableChanges[]> {
  const changes: TableChanges[] = [];
  for (const table of tables.filter(({ name }) => name)) {
    const [was, is] = [await digestsOf(outside, table), await digestsOf(inside, table)];
    const { came, went, ...counts } = compare(was, is);
    if (came.length + went.length === 0) continue;
    const source = `SELECT * FROM ${new TableSql(inside.dialect, table).live}`;
    const shown = new Set([...went, ...came].slice(0, ROWS_SHOWN));
    const rowsOf = (session: Session, ids: string[]): ReturnType<typeof rowsWithIds> =>
      rowsWithIds(
        session,
        table,
        catalog,
        source,
        ids.filter((id) => shown.has(id)),
      );
    const rows = pairUp(await rowsOf(outside, went), await rowsOf(inside, came));
    const { columns, key } = shownColumns(table);
    changes.push({ table: table.name, ...counts, columns, key, rows });
  }
  return mergePartitions(changes);
}

function compare(
  was: Digests,
  is: Digests,
): { came: string[]; went: string[]; added: number; changed: number; removed: number } {
  const result = { came: [] as string[], went: [] as string[], added: 0, changed: 0, removed: 0 };
  for (const id of new Set([...was.keys(), ...is.keys()])) {
    const [before, after] = [was.get(id), is.get(id)];
    const gained = (after?.count ?? 0) - (before?.count ?? 0);
    const changed = gained === 0 && before?.content !== after?.content;
    if (changed || gained > 0) result.came.push(id);
    if (changed || gained < 0) result.went.push(id);
    result[changed ? 'changed' : gained > 0 ? 'added' : 'removed'] += changed ? 1 : Math.abs(gained);
  }
  return result;
}

async function digestsOf(session: Session, table: Watched): Promise<Digests> {
  const sql = new TableSql(session.dialect, table);
  const { columns, identity } = shownColumns(table);
  const selected = [identity, columns].map((some) => sql.digest('r', some)).join(', ');
  const { rows } = await seeingAll(session, () =>
    session.query(`SELECT ${selected} FROM ${sql.live} r LIMIT ${MOST_ROWS_COMPARED + 1}`),
  );
  if (rows.length > MOST_ROWS_COMPARED) {
    throw new StepFailure(
      `Under "isolation: transaction" changes are found by reading every table, and ${quote(table.name)} has more than ` +
        `${MOST_ROWS_COMPARED.toLocaleString('en')} rows. Use "isolation: restore", or list the table under "ignore".`,
    );
  }
  const digests: Digests = new Map();
  for (const [id, content] of rows) {
    digests.set(String(id), { content: String(content), count: (digests.get(String(id))?.count ?? 0) + 1 });
  }
  return digests;
}
