import { StepFailure } from '../../common/errors.js';
import { quote, quoteAll } from '../../common/wording.js';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import type { Session } from '../dialects/dialect.js';
import type { ErrorKind, Violation } from '../dialects/driver.js';
import type { Column, TableInfo } from '../schema.js';
import { Inserter, type Ready } from '../seed/inserter.js';
import { tokenize } from '../sql/tokens.js';

const VIOLATIONS: ErrorKind[] = ['unique', 'foreign key', 'check', 'not null'];

interface Refusal {
  kind: ErrorKind;
  /** Missing for a deferred foreign key, which the engine would report only at the commit. */
  failure?: StatementFailure;
  /** Those of a foreign key that points at nothing. */
  dangling?: string[];
}

/** Tries to add the rows, one after the other. Whatever happens, none of them stays. */
export async function expectViolation(session: Session, rows: Ready[], wanted: Violation): Promise<void> {
  const { table, columns: listed } = rows[0]!.row.shape;
  const refusal = await session.retryingDeadlocks(() => session.rehearse(() => addAll(session, rows)));
  const fail = (instead: string): StepFailure => {
    const lead = `Adding to ${quote(table.name)} should fail with a ${wanted} violation, but ${instead}`;
    return new StepFailure(refusal?.failure ? `${lead}\n${refusal.failure.message}` : lead);
  };
  if (!refusal) throw fail('the database accepted it.');
  const { kind } = refusal;
  if (kind !== wanted)
    throw fail(`it failed ${VIOLATIONS.includes(kind) ? `with a ${kind} violation` : 'for another reason'}.`);
  const concerned = await columnsConcerned(session, table, refusal);
  if (concerned.some((column) => listed.includes(column))) return;
  if (concerned.length === 0) throw fail("the database's refusal names no column of this table.");
  throw fail(
    `what the database refused is ${quoteAll(concerned.map(({ name }) => name))}, which the step does not list. ` +
      'Add it to the table: with a value that is allowed, or with ${null} if it is the one that should be refused.',
  );
}

async function addAll(session: Session, rows: Ready[]): Promise<Refusal | undefined> {
  const inserter = new Inserter(session);
  const { checkDeferred } = session.dialect.rows;
  for (const row of rows) {
    const failure = await failureOf(session, () => inserter.insert([row]));
    if (!failure) continue;
    const key = failure.errorKind === 'foreign key' ? await inserter.danglingKey(row) : undefined;
    return { kind: failure.errorKind, failure, dangling: key?.columns };
  }
  const failure = checkDeferred && (await failureOf(session, () => session.query(checkDeferred)));
  if (failure) return { kind: failure.errorKind, failure };
  for (const row of rows) {
    const key = await inserter.danglingKey(row);
    if (key) return { kind: 'foreign key', dangling: key.columns };
  }
  return undefined;
}

async function failureOf(session: Session, work: () => Promise<unknown>): Promise<StatementFailure | undefined> {
  try {
    return void (await session.transaction(work));
  } catch (error) {
    if (error instanceof StatementFailure && !hasErrorKind(error, 'locked', 'too slow', 'deadlock')) return error;
    throw error;
  }
}

/** A generated column cannot be listed, so it stands for those from which it is worked out. */
async function columnsConcerned(session: Session, table: TableInfo, refusal: Refusal): Promise<Column[]> {
  const { rows: access, name: engine, quote: quoteName } = session.dialect;
  const namedIn = (sql: string): Column[] => {
    const names = [...tokenize(sql, engine)].flatMap(({ kind, text }) => {
      if (kind === 'name') return text.slice(1, -1).replaceAll(text[0]!.repeat(2), text[0]!);
      return kind === 'word' ? text : [];
    });
    return table.columns.filter(({ name }) => names.some((some) => some.toLowerCase() === name.toLowerCase()));
  };
  const told = refusal.failure && (await access.refusedColumns(session, table, refusal.failure));
  const columns = new Set(namedIn(told ?? refusal.dangling?.map(quoteName).join() ?? ''));
  for (const column of columns) {
    if (column.generated)
      for (const source of namedIn(await access.expressionOf(session, table, column))) columns.add(source);
  }
  return [...columns];
}
