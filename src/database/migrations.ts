import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { ProjectErrors, UsageError } from '../common/errors.js';
import { connect, type DatabaseEndpoint } from './connection/connect.js';
import { hasErrorKind, StatementFailure } from './connection/errors.js';
import type { Session } from './dialects/dialect.js';
import { migrationsAmong } from './migration-names.js';
import { MIGRATIONS_TABLE } from './own-names.js';
import { endsTransaction, startsTransaction } from './sql/nature.js';
import { readSqlFile } from './sql/sql-file.js';
import { splitStatements } from './sql/statements.js';

/** What an engine refuses to do, or silently does not do, inside a transaction. */
const NEEDS_NO_TRANSACTION =
  /^(VACUUM|PRAGMA|ATTACH|(CREATE|DROP|REINDEX)\b.{0,20}\bCONCURRENTLY|ALTER TYPE\b.*\bADD VALUE)\b/is;

/** Applies the folder's *.sql files that have not been applied yet, in the order of their names. */
export async function migrate(admin: Session, endpoint: DatabaseEndpoint, root: string, folder: string): Promise<void> {
  const path = resolve(root, folder);
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`database.migrations names the folder ${folder}, which is not there.`);
  }
  const names = migrationsAmong(readdirSync(path));
  const recorded = await admin.dialect.catalog.hasTable(admin, MIGRATIONS_TABLE);
  const applied = recorded ? (await admin.column(`SELECT name FROM ${MIGRATIONS_TABLE}`)).map(String) : [];
  const pending = names.filter((name) => !applied.includes(name));
  if (!recorded && pending.length > 0)
    await admin.query(`CREATE TABLE ${MIGRATIONS_TABLE} (name VARCHAR(190) PRIMARY KEY)`);
  for (const name of pending) {
    const file = posix.join(folder, name);
    const { script, diagnostics } = readSqlFile(file, readFileSync(resolve(path, name)), admin.dialect.name);
    if (diagnostics.some(({ severity }) => severity === 'error')) throw new ProjectErrors(diagnostics);
    // A connection of its own, so that what one file sets does not reach the next.
    const session = await connect(endpoint, 'writer');
    await apply(session, file, script).finally(() => session.close());
  }
}

async function apply(session: Session, file: string, script: string): Promise<void> {
  const { name: engine, placeholder, rollback, migrationReset, implicitCommit } = session.dialect;
  const statements = splitStatements(script, engine);
  const work = async (): Promise<void> => {
    for (const { text, offset } of statements) {
      await session
        .namingLockHolders(() => session.query(text))
        .catch((error) => {
          throw error instanceof StatementFailure && !hasErrorKind(error, 'locked') ? errorAt(offset, error) : error;
        });
    }
    if (migrationReset) await session.query(migrationReset);
    await session.query(`INSERT INTO ${MIGRATIONS_TABLE} (name) VALUES (${placeholder(1)})`, [posix.basename(file)]);
  };
  const unwrapped = statements.some(
    ({ text }) => startsTransaction(text, engine) || endsTransaction(text, engine) || NEEDS_NO_TRANSACTION.test(text),
  );
  const errorAt = (offset: number, { reason }: StatementFailure): ProjectErrors => {
    const lines = script.slice(0, offset).split('\n');
    const source = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    const partly = (unwrapped || implicitCommit) && offset > statements[0]!.offset;
    const fix = partly
      ? 'The statements before this one may have been applied. Undo them before the next run.'
      : undefined;
    return new ProjectErrors([{ severity: 'error', source, cause: `This migration failed. ${reason}`, fix }]);
  };
  await (unwrapped ? work() : rollback.atomically(session, work));
}
