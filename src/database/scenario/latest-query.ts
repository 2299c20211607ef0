import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import type { Cell } from '../../model/values.js';
import { eventually, type Finding } from '../checks/eventually.js';
import type { Rows } from '../checks/expected.js';
import { onlyValue, type ResultForPage, resultForPage, resultIs, resultShows } from '../checks/result-checks.js';
import { hasTrouble } from '../connection/errors.js';
import type { QueryResult } from '../database.js';
import type { Session } from '../dialects/dialect.js';
import type { Result } from '../dialects/driver.js';
import { MOST_ROWS } from '../limits.js';
import type { BoundStatement } from '../sql/bind.js';
import { hasOrder, onlyReads } from '../sql/nature.js';
import type { Link } from './link.js';
import { requireRows, runScript } from './script.js';

/** A check that does not hold runs the query again, unless that could write. */
export class LatestQuery implements QueryResult {
  private constructor(
    private readonly link: Link,
    private readonly context: ScenarioContext,
    private result: Result,
    private readonly ordered: boolean,
    private repeatable: BoundStatement | undefined,
  ) {}

  static async run(
    statements: BoundStatement[],
    session: Session,
    link: Link,
    context: ScenarioContext,
  ): Promise<LatestQuery> {
    const result = requireRows(await runScript(statements, session, link));
    const last = statements.at(-1)!;
    const repeatable = !link.transactional && onlyReads(last.sql, session.dialect.name) ? last : undefined;
    return new LatestQuery(link, context, result, hasOrder(last.sql, session.dialect.name), repeatable);
  }

  value(): string | null {
    return onlyValue(this.result);
  }

  shouldBe(value: Cell): Promise<void> {
    return this.check((result) => resultIs(result, value));
  }

  shouldShow(rows: Rows, options?: { order: 'any' }): Promise<void> {
    return this.check((result) => resultShows(result, rows, this.ordered && options?.order !== 'any'));
  }

  forPage(): ResultForPage {
    return resultForPage(this.result);
  }

  private async check(judge: (result: Result) => Finding): Promise<void> {
    await this.context.untilSettled();
    if (!judge(this.result)) return;
    await eventually(this.context, async () => {
      await this.refresh();
      const finding = judge(this.result);
      if (finding && !this.repeatable) throw new StepFailure(finding.join('\n'));
      return finding;
    });
  }

  private async refresh(): Promise<void> {
    if (!this.repeatable) return;
    const { sql, parameters } = this.repeatable;
    try {
      const read = (session: Session): Promise<Result> =>
        session.rehearse(() => session.query(sql, parameters, MOST_ROWS), session.dialect.beginReading);
      this.result = requireRows(await this.link.use(read));
    } catch (error) {
      // It calls a function that writes.
      if (!hasTrouble(error, 'read only')) throw error;
      this.repeatable = undefined;
    }
  }
}
