import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import type { Session } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { bareName, texts } from './information.js';

const THIS_TABLE = 'table_schema = DATABASE() AND table_name = ?';

/** The table's column types, with no default, check or ON UPDATE, and what an index on each needs after its name. */
async function layoutOf(
  session: Session,
  table: Watched,
): Promise<{ type(column: string): string; prefix(column: string): string }> {
  const name = [bareName(table)];
  const columns = await texts(
    session,
    `SELECT column_name, column_type, collation_name FROM information_schema.columns WHERE ${THIS_TABLE}`,
    name,
  );
  const prefixes = await texts(
    session,
    `SELECT column_name, sub_part FROM information_schema.statistics WHERE ${THIS_TABLE} AND non_unique = 0 AND sub_part IS NOT NULL`,
    name,
  );
  const indexed = [...table.key, ...table.foreignKeys.flatMap((key) => key.columns)];
  return {
    type(column) {
      const [, type = '', collation] = columns.find(([some]) => some === column)!;
      // The information schema cannot spell every choice of an ENUM.
      const plain = /^(enum|set)\(/.test(type) ? (indexed.includes(column) ? 'varchar(255)' : 'text') : type;
      return collation ? `${plain} CHARACTER SET ${collation.split('_')[0]} COLLATE ${quote(collation)}` : plain;
    },
    prefix: (column) => prefixes.filter(([some]) => some === column).map(([, length]) => `(${length})`)[0] ?? '',
  };
}

/** A write that survives the application's ROLLBACK needs a log entry that survives it too. */
function engineFor(table: Watched): string {
  return table.nonTransactional ? 'ENGINE = MyISAM' : 'ENGINE = InnoDB';
}

const standInKeys = new WeakMap<Session, string[]>();

/** A column for a table that has no key of its own, where the server insists on one. */
async function standInKey(session: Session): Promise<string[]> {
  if (!standInKeys.has(session)) {
    const settings = await texts(
      session,
      `SHOW VARIABLES WHERE variable_name IN ('innodb_force_primary_key', 'sql_require_primary_key')`,
    );
    const isRequired = settings.some(([, value]) => value === 'ON');
    standInKeys.set(
      session,
      isRequired ? ['spec_run_id BIGINT UNSIGNED NOT NULL DEFAULT (UUID_SHORT()) PRIMARY KEY'] : [],
    );
  }
  return standInKeys.get(session)!;
}

export async function keyTypes(session: Session, table: Watched): Promise<string[]> {
  return table.key.length > 0 ? table.key.map((await layoutOf(session, table)).type) : ['TINYINT'];
}

/** `cascades`: the change may have reached other tables. `taken`: a rollback has dealt with the entry. */
export async function createLog(session: Session, table: Watched): Promise<void> {
  const { type, prefix } = await layoutOf(session, table);
  const keys = table.key.map((column, at) => `k${at} ${type(column)} NULL`).join(', ') || 'k0 TINYINT';
  const index = table.key.map((column, at) => `k${at}${prefix(column)}`).join(', ') || 'k0';
  await session.query(`CREATE TABLE ${table.log} (
    ${[keys, ...(await standInKey(session))].join(', ')}, cascades TINYINT NOT NULL DEFAULT 1, taken TINYINT NOT NULL DEFAULT 0, KEY (${index})
  ) ${engineFor(table)}`);
}

export async function copyBaseline(session: Session, table: Watched): Promise<void> {
  const { type, prefix } = await layoutOf(session, table);
  const parts = (columns: string[]): string => columns.map((column) => quote(column) + prefix(column)).join(', ');
  // Saying NULL or DEFAULT keeps an old server from making a TIMESTAMP update itself.
  const required = (column: string): string =>
    type(column).startsWith('timestamp') ? 'NOT NULL DEFAULT 0' : 'NOT NULL';
  const columns = table.columns.map(
    (column) => `${quote(column)} ${type(column)} ${table.key.includes(column) ? required(column) : 'NULL'}`,
  );
  const key = table.key.length === 0 ? [] : [`${table.key.some(prefix) ? '' : 'PRIMARY '}KEY (${parts(table.key)})`];
  if (!key[0]?.startsWith('PRIMARY')) columns.push(...(await standInKey(session)));
  const links = table.compared
    ? []
    : table.foreignKeys.filter(({ cascades }) => cascades).map(({ columns }) => `KEY (${parts(columns)})`);
  await session.query(`CREATE TABLE ${table.base} (${[...columns, ...key, ...links].join(', ')}) ${engineFor(table)}`);
  const list = new TableSql(session.dialect, table).list();
  // Without unique checks, MariaDB fills an empty table a page at a time.
  await session.query('SET unique_checks = 0');
  await session
    .retryingDeadlocks(() => session.query(`INSERT INTO ${table.base} (${list}) SELECT ${list} FROM ${table.sql}`))
    .finally(() => session.query('SET unique_checks = 1'));
}
