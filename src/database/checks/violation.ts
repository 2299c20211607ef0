import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import type { Session } from '../dialects/dialect.js';
import type { Violation } from '../dialects/driver.js';
import { Inserter, type Ready } from '../seed/inserter.js';

/** Tries to add the rows, one after the other. Whatever happens, none of them stays. */
export async function expectViolation(session: Session, rows: Ready[], wanted: Violation): Promise<void> {
  const adding = `Adding to ${quote(rows[0]!.row.shape.table.name)} should fail with a ${wanted} violation`;
  let dangling: boolean;
  try {
    dangling = await session.retryingDeadlocks(() => session.rehearse(() => addAll(session, rows)));
  } catch (error) {
    if (!(error instanceof StatementFailure) || hasErrorKind(error, 'locked', 'too slow')) throw error;
    if (error.errorKind === wanted) return;
    const other = ['unique', 'foreign key', 'check', 'not null'].includes(error.errorKind);
    throw new StepFailure(
      `${adding}, but it failed ${other ? `with a ${error.errorKind} violation` : 'for another reason'}.\n${error.message}`,
    );
  }
  if (dangling && wanted === 'foreign key') return;
  throw new StepFailure(
    `${adding}, but ${dangling ? 'it failed with a foreign key violation' : 'the database accepted it'}.`,
  );
}

/** Says whether a foreign key dangles, which a deferred one would report only at the commit. */
async function addAll(session: Session, rows: Ready[]): Promise<boolean> {
  const inserter = new Inserter(session);
  const { checkDeferred } = session.dialect.rows;
  for (const row of rows) await inserter.insert([row]);
  if (checkDeferred) await session.query(checkDeferred);
  for (const row of rows) if (await inserter.danglingKey(row)) return true;
  return false;
}
