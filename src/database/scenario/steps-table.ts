import { StepFailure } from '../../common/errors.js';
import { ANY, type Cell } from '../../model/values.js';
import { eventually, type Mismatch } from '../checks/eventually.js';
import type { Rows } from '../checks/expected.js';
import { TableLook } from '../checks/table-checks.js';
import { expectViolation } from '../checks/violation.js';
import type { DatabaseTable } from '../database.js';
import type { Session } from '../dialects/dialect.js';
import type { Violation } from '../dialects/driver.js';
import { tableNamed, type TableInfo } from '../schema.js';
import { type SeedRow, stepRows } from '../seed/rows.js';
import { prepareRow, seed } from '../seed/seed.js';
import type { ScenarioParts } from './parts.js';

export class StepsTable implements DatabaseTable {
  constructor(
    private readonly parts: ScenarioParts,
    private readonly name: string,
  ) {}

  add(rows: Rows): Promise<void> {
    return this.write(rows, (session, given) => seed(session, given, this.parts.values));
  }

  shouldRefuse(rows: Rows, violation: Violation): Promise<void> {
    return this.write(rows, (session, given) =>
      expectViolation(
        session,
        given.map((row) => prepareRow(row, this.parts.values)),
        violation,
      ),
    );
  }

  shouldHaveRows(count: number): Promise<void> {
    return this.check((look) => look.hasRows(count));
  }

  /** Rows that arrive while the page's answer is outstanding are part of it, and need not wait for the rest. */
  async shouldInclude(rows: Rows): Promise<void> {
    const includes = (look: TableLook): Promise<Mismatch> => look.includes(rows);
    const holds = async (): Promise<boolean> => (await this.look(includes)) === undefined;
    const { context } = this.parts;
    let wasLacking: boolean | undefined;
    await context.untilSettled(async () => {
      if (wasLacking === undefined) wasLacking = !(await holds());
      else if (wasLacking) return holds();
      return false;
    });
    await eventually(context, () => this.look(includes));
  }

  shouldNotInclude(rows: Rows): Promise<void> {
    return this.check((look) => look.excludes(rows));
  }

  shouldShow(rows: Rows): Promise<void> {
    return this.check((look) => look.shows(rows));
  }

  private async write(
    { heading, body }: Rows,
    work: (session: Session, rows: SeedRow[]) => Promise<unknown>,
  ): Promise<void> {
    const { connection } = this.parts;
    connection.requireConsent();
    const texts = body.map((cells) => cells.map(definite));
    await this.parts.context.untilSettled();
    await connection.use(async (session) => work(session, stepRows(await this.find(session), heading, texts)));
  }

  private async check(look: (table: TableLook) => Promise<Mismatch>): Promise<void> {
    const { context } = this.parts;
    await context.untilSettled();
    await eventually(context, () => this.look(look));
  }

  private look(look: (table: TableLook) => Promise<Mismatch>): Promise<Mismatch> {
    return this.parts.connection.use(async (session) => look(new TableLook(session, await this.find(session))));
  }

  private async find(session: Session): Promise<TableInfo> {
    return tableNamed(await this.parts.tables.all(session, [this.name]), this.name);
  }
}

function definite(cell: Cell): string | null {
  if (cell === ANY) throw new StepFailure('${any} is only for a table of expected values.');
  return cell;
}
