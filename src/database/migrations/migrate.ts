import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ProjectErrors, UsageError } from '../../common/errors.js';
import { ProjectFolder } from '../../project/folder.js';
import { connect, type DatabaseEndpoint } from '../connection/connect.js';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import type { Session } from '../dialects/dialect.js';
import { forbidsTransaction } from '../sql/halves.js';
import { endsTransaction, startsTransaction } from '../sql/nature.js';
import { readSqlFile } from '../sql/sql-file.js';
import { splitStatements } from '../sql/statements.js';
import { isDump, leavesDatabase, runFromDump } from './dumps.js';
import { compareVersions, type Migration, migrationsIn } from './layouts.js';
import { appliedByTool, MigrationRecords } from './records.js';

/** What an engine refuses to do, or silently does not do, inside a transaction. */
const NEEDS_NO_TRANSACTION =
  /^(VACUUM|PRAGMA|ATTACH|(CREATE|DROP|REINDEX)\b.{0,20}\bCONCURRENTLY|ALTER TYPE\b.*\bADD VALUE)\b/is;

/** Applies those of the folder's migrations that have not been applied yet. */
export async function migrate(admin: Session, endpoint: DatabaseEndpoint, root: string, folder: string): Promise<void> {
  const project = new ProjectFolder(root);
  if (!project.isFolder(folder)) throw new UsageError(`The folder of migrations, ${folder}, is not there.`);
  const read = ({ file }: Migration): ReturnType<typeof readSqlFile> =>
    readSqlFile(file, readFileSync(resolve(root, file)), admin.dialect.name);
  const all = migrationsIn(project, folder);
  const records = await MigrationRecords.open(admin);
  const isApplied = appliedByTool(admin);
  const applied: Migration[] = [];
  for (const each of all) {
    const script = (): string => read(each).script;
    if (records.has(each, script) || (await isApplied(each, script))) applied.push(each);
    // Only with a digest can its next change be told.
    if (each.kind === 'repeatable' && records.hasBare(each)) await records.add(admin, each, script());
  }
  // All are read before the first is applied.
  const pending = pendingOf(all, applied).map((migration) => ({ migration, ...read(migration) }));
  const faulty = pending.find(({ diagnostics }) => diagnostics.some(({ severity }) => severity === 'error'));
  if (faulty) throw new ProjectErrors(faulty.diagnostics);
  if (pending.length > 0) await records.createTable(admin);
  for (const { migration, script } of pending) {
    // A connection of its own, so that what one file sets does not reach the next.
    const session = await connect(endpoint, 'writer');
    await apply(session, migration.file, script, () => records.add(session, migration, script)).finally(() =>
      session.close(),
    );
  }
}

/** Flyway's baseline is for a database that has had no version yet, and takes the place of those up to its own. */
function pendingOf(all: Migration[], applied: Migration[]): Migration[] {
  const pending = all.filter((each) => !applied.includes(each));
  const baseline = all.find(({ kind }) => kind === 'baseline');
  if (!baseline) return pending;
  const isFresh = !applied.some(({ kind }) => kind === 'versioned');
  if (!isFresh && !applied.includes(baseline)) return pending.filter((each) => each !== baseline);
  return pending.filter(
    ({ kind, version }) => kind !== 'versioned' || compareVersions(version!, baseline.version!) > 0,
  );
}

async function apply(session: Session, file: string, script: string, record: () => Promise<void>): Promise<void> {
  const { name: engine, rollback, implicitCommit } = session.dialect;
  const statements = splitStatements(script, engine);
  const dump = isDump(script);
  const errorAt = (offset: number, cause: string, fix?: string): ProjectErrors => {
    const lines = script.slice(0, offset).split('\n');
    const source = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    return new ProjectErrors([{ severity: 'error', source, cause, fix }]);
  };
  const leaving = leavesDatabase(statements, session.address.name, dump);
  if (leaving) {
    const fix = 'Take this statement out, or make the dump without --databases, --create and --add-drop-database.';
    throw errorAt(
      leaving.offset,
      'This would reach beyond the disposable database, so nothing of this file was run.',
      fix,
    );
  }
  const unwrapped =
    forbidsTransaction(script) ||
    statements.some(
      ({ text }) => startsTransaction(text, engine) || endsTransaction(text, engine) || NEEDS_NO_TRANSACTION.test(text),
    );
  const work = async (): Promise<void> => {
    for (const { text, offset, rows } of statements) {
      const run = (sql: string): Promise<unknown> =>
        rows === undefined ? session.query(sql) : session.copyIn(sql, rows);
      await session
        .namingLockHolders(() => (dump ? runFromDump(session, text, run) : run(text)))
        .catch((error) => {
          if (!(error instanceof StatementFailure) || hasErrorKind(error, 'locked')) throw error;
          const partly = (unwrapped || implicitCommit) && offset > statements[0]!.offset;
          const fix = 'The statements before this one may have been applied. Undo them before the next run.';
          throw errorAt(offset, `This migration failed. ${error.reason}`, partly ? fix : undefined);
        });
    }
    await record();
  };
  await (unwrapped ? work() : rollback.atomically(session, work));
}
