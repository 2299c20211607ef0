import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import type { Cell } from '../../model/values.js';
import { eventually, type Mismatch } from '../checks/eventually.js';
import type { Rows } from '../checks/expected.js';
import { onlyValue, type ResultForPage, resultForPage, resultIs, resultShows } from '../checks/result-checks.js';
import { hasErrorKind } from '../connection/errors.js';
import type { QueryResult } from '../database.js';
import type { Session } from '../dialects/dialect.js';
import type { StatementResult } from '../dialects/driver.js';
import { MOST_ROWS } from '../limits.js';
import type { BoundStatement } from '../sql/bind.js';
import { hasOrder, onlyReads } from '../sql/nature.js';
import type { ScenarioConnection } from './connection.js';
import { requireRows, runScript } from './script.js';

/** A check that does not hold runs the query again, unless that could write. */
export class LatestQuery implements QueryResult {
  private constructor(
    private readonly connection: ScenarioConnection,
    private readonly context: ScenarioContext,
    private result: StatementResult,
    private readonly ordered: boolean,
    private repeatable: BoundStatement | undefined,
  ) {}

  static async run(
    statements: BoundStatement[],
    session: Session,
    connection: ScenarioConnection,
    context: ScenarioContext,
  ): Promise<LatestQuery> {
    const result = requireRows(await runScript(statements, session, connection));
    const last = statements.at(-1)!;
    const repeatable = !connection.transactional && onlyReads(last.sql, session.dialect.name) ? last : undefined;
    return new LatestQuery(connection, context, result, hasOrder(last.sql, session.dialect.name), repeatable);
  }

  value(): string | null {
    return onlyValue(this.result);
  }

  shouldBe(value: Cell): Promise<void> {
    return this.check((session) => resultIs(this.result, value, session));
  }

  shouldShow(rows: Rows, options?: { order: 'any' }): Promise<void> {
    return this.check((session) => resultShows(this.result, rows, this.ordered && options?.order !== 'any', session));
  }

  forPage(): ResultForPage {
    return resultForPage(this.result);
  }

  private async check(compare: (session: Session) => Promise<Mismatch>): Promise<void> {
    await this.context.untilSettled();
    if (!(await this.connection.use(compare))) return;
    await eventually(this.context, async () => {
      await this.refresh();
      const mismatch = await this.connection.use(compare);
      if (mismatch && !this.repeatable) throw new StepFailure(mismatch.join('\n'));
      return mismatch;
    });
  }

  private async refresh(): Promise<void> {
    if (!this.repeatable) return;
    const { sql, parameters } = this.repeatable;
    try {
      const read = (session: Session): Promise<StatementResult> =>
        session.rehearse(() => session.query(sql, parameters, MOST_ROWS), session.dialect.beginReading);
      this.result = requireRows(await this.connection.use(read));
    } catch (error) {
      // It calls a function that writes.
      if (!hasErrorKind(error, 'read only')) throw error;
      this.repeatable = undefined;
    }
  }
}
