import { type CompiledQuery, type DatabaseConnection, type Driver, Kysely, type QueryResult } from 'kysely';
import { StepFailure } from '../../common/errors.js';
import type { Dialect, Session } from '../dialects/dialect.js';
import type { StatementResult } from '../dialects/driver.js';
import { asRecords } from './session.js';

// The tables are the project's own, so their types are not known here.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyKysely = Kysely<any>;

export interface SessionSource {
  acquire(): Promise<Session>;
  release(session: Session): Promise<void>;
  execute(session: Session, sql: string, parameters: readonly unknown[]): Promise<StatementResult>;
}

class SessionConnection implements DatabaseConnection {
  constructor(
    readonly session: Session,
    private readonly source: SessionSource,
  ) {}

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const result = await this.source.execute(this.session, sql, parameters);
    const numAffectedRows = result.affected === undefined ? undefined : BigInt(result.affected);
    return { rows: asRecords(result) as Row[], numAffectedRows, insertId: result.insertId };
  }

  streamQuery(): never {
    throw new StepFailure('Rows cannot be streamed in a step. Use execute(), with a limit.');
  }
}

/** Kysely on the scenario's own connections, so that custom steps get the same isolation and limits as built-in ones. */
export function createKysely(dialect: Dialect, source: SessionSource): AnyKysely {
  const sessionOf = (connection: DatabaseConnection): Session => (connection as SessionConnection).session;
  const driver: Driver = {
    init: async () => {},
    destroy: async () => {},
    acquireConnection: async () => new SessionConnection(await source.acquire(), source),
    releaseConnection: (connection) => source.release(sessionOf(connection)),
    beginTransaction: (connection) => sessionOf(connection).begin(),
    commitTransaction: (connection) => sessionOf(connection).commit(),
    rollbackTransaction: (connection) => sessionOf(connection).rollBack(),
  };
  return new Kysely({ dialect: { ...dialect.kysely, createDriver: () => driver } });
}
