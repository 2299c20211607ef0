import { StepFailure } from '../../common/errors.js';
import type { Values } from '../../model/values.js';
import { tooManyRows } from '../checks/expected.js';
import type { Session } from '../dialects/dialect.js';
import type { StatementResult } from '../dialects/driver.js';
import { MOST_ROWS } from '../limits.js';
import { bindValues, type BoundStatement } from '../sql/bind.js';
import { endsTransaction, findImplicitCommit, startsTransaction } from '../sql/nature.js';
import { plainSql } from '../sql/pasted.js';
import { splitStatements } from '../sql/statements.js';
import type { ScenarioConnection } from './connection.js';

/** The statements of a doc string, all checked and bound before the first one runs. */
export function prepareScript(
  script: string,
  session: Session,
  connection: ScenarioConnection,
  values: Values,
): BoundStatement[] {
  const { dialect } = session;
  const statements = splitStatements(plainSql(script, dialect.name), dialect.name).map(({ text }) =>
    bindValues(text, dialect, values),
  );
  if (statements.length === 0) throw new StepFailure('There is no SQL under this step.');
  const commit = connection.transactional ? findImplicitCommit(script, dialect.name) : undefined;
  if (commit) throw new StepFailure(`${commit.cause} ${commit.fix}`);
  return statements;
}

/** Gives the result of the last statement. */
export async function runScript(
  statements: BoundStatement[],
  session: Session,
  connection: ScenarioConnection,
): Promise<StatementResult> {
  const { name } = session.dialect;
  let open = false;
  let result: StatementResult = { columns: [], rows: [] };
  try {
    for (const { sql, parameters } of statements) {
      result = await connection.execute(session, sql, parameters, MOST_ROWS, !open);
      open = startsTransaction(sql, name) || (open && !endsTransaction(sql, name));
    }
    if (open)
      throw new StepFailure('This SQL begins a transaction and does not end it, so it was rolled back. Add COMMIT.');
  } finally {
    if (open) await session.query('ROLLBACK').catch(() => {});
  }
  return result;
}

export function requireRows(result: StatementResult): StatementResult {
  if (result.columns.length === 0)
    throw new StepFailure('This SQL gives no rows to look at. To change data, write "I run the SQL".');
  if (result.rows.length > MOST_ROWS)
    throw tooManyRows('The query gives', 'Narrow it with WHERE or LIMIT, or select a count.');
  return result;
}
