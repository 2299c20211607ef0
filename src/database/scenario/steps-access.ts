import { type AnyKysely, createKysely } from '../connection/kysely.js';
import type { DatabaseTable, OneDatabase } from '../database.js';
import { onlyReads } from '../sql/nature.js';
import { LatestQuery } from './latest-query.js';
import type { ScenarioParts } from './parts.js';
import { prepareScript, runScript } from './script.js';
import { StepsTable } from './steps-table.js';

/** What steps can do with one database. */
export class StepsAccess implements OneDatabase {
  private builder: AnyKysely | undefined;

  constructor(
    readonly parts: ScenarioParts,
    private readonly keepResult: (latest: LatestQuery | undefined) => void,
  ) {}

  get kysely(): AnyKysely {
    return (this.builder ??= createKysely(this.parts.endpoint.dialect, this.parts.connection));
  }

  table(name: string): DatabaseTable {
    return new StepsTable(this.parts, name);
  }

  async run(sql: string): Promise<void> {
    const { connection, values } = this.parts;
    connection.requireConsent();
    await this.parts.context.untilSettled();
    await connection.use((session) => runScript(prepareScript(sql, session, connection, values), session, connection));
  }

  async query(sql: string): Promise<void> {
    const { connection, values, context, endpoint } = this.parts;
    const { name } = endpoint.dialect;
    this.keepResult(undefined);
    await context.untilSettled();
    const latest = await connection.use((session) => {
      const statements = prepareScript(sql, session, connection, values);
      // The connection refuses writes too, but a statement such as SET could lift that.
      const harmless = ({ sql: text }: { sql: string }): boolean => onlyReads(text, name) || /^call\b/i.test(text);
      if (!statements.every(harmless)) connection.requireConsent();
      return LatestQuery.run(statements, session, connection, context);
    });
    this.keepResult(latest);
  }
}
