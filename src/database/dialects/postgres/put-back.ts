// Without superuser rights foreign keys cannot be switched off. But they are checked only when a statement ends,
// so all tables are put back by one statement.
import { hasErrorKind, StatementFailure } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import type { Logs, Session } from '../dialect.js';
import { type Obstacle, obstaclesTo, withoutObstacles } from './obstacles.js';
import { keepingStamp } from './stamp.js';
import { forgetSurroundings, surroundingsOf, switchesOf } from './surroundings.js';

type SourceOf = (table: Watched) => string;

class Unsettled extends Error {}

export async function putBack(logs: Logs, sourceOf: SourceOf, forget: boolean): Promise<void> {
  const { session } = logs;
  const surroundings = await surroundingsOf(logs);
  const work = async (): Promise<void> => {
    const touched = await lockTouched(logs);
    if (touched.length === 0) return;
    // With true counts of the logs, the planner looks rows up by key however large the table is.
    await session.each([`ANALYZE ${touched.map(({ log }) => log).join(', ')}`, 'SET CONSTRAINTS ALL IMMEDIATE']);
    const [obstacles, switches] = [obstaclesTo(touched, surroundings), switchesOf(touched, surroundings)];
    await session.each(switches.map(({ table, off }) => `ALTER TABLE ONLY ${table} ${off}`));
    if (!(await tryInPlace(logs, touched, sourceOf, obstacles))) {
      forgetSurroundings(logs);
      await withoutObstacles(session, obstacles, () => session.each([rewrite(session, touched, sourceOf, [])]));
    }
    await session.each(switches.map(({ table, on }) => `ALTER TABLE ONLY ${table} ${on}`));
    // The logs of an earlier release may lack a replica identity too.
    const unready = touched.flatMap(({ log }) => surroundings.switches.get(log) ?? []);
    await session.each(unready.map(({ table, off }) => `ALTER TABLE ${table} ${off}`));
    if (forget) await session.each(touched.map(({ log }) => `DELETE FROM ${log}`));
  };
  await keepingStamp(session, () => session.transaction(work));
}

/** Waits for the transactions that are writing to them, which may bring more tables to light. Readers may go on. */
async function lockTouched(logs: Logs): Promise<Watched[]> {
  for (let locked: Watched[] = []; ;) {
    const touched = await logs.touched();
    if (touched.length === locked.length) return touched;
    await logs.session.query(`LOCK TABLE ${touched.map(({ sql }) => `ONLY ${sql}`).join(', ')} IN EXCLUSIVE MODE`);
    locked = touched;
  }
}

/** Leaves every constraint where it is. That fails if, say, unique values were swapped in a table with cascading children. */
async function tryInPlace(logs: Logs, touched: Watched[], sourceOf: SourceOf, obstacles: Obstacle[]): Promise<boolean> {
  if (obstacles.some(({ reachesIgnored }) => reachesIgnored)) return false;
  const { session } = logs;
  const parents = obstacles.flatMap(({ guards }) => guards);
  const astray = (table: Watched): string => {
    const sql = new TableSql(session.dialect, table);
    return touched.includes(table) ? sql.differences(sourceOf(table), sql.after) : `SELECT 1 FROM ${table.log}`;
  };
  try {
    await session.transaction(async () => {
      await session.query(rewrite(session, touched, sourceOf, parents));
      if (parents.length > 0 && (await logs.where(await logs.candidates(), astray)).length > 0) throw new Unsettled();
    });
    return true;
  } catch (error) {
    if (error instanceof Unsettled || (error instanceof StatementFailure && !hasErrorKind(error, 'deadlock', 'locked')))
      return false;
    throw error;
  }
}

/** A row that differs is deleted and inserted again; in `parents` it is updated, since deleting it would cascade. */
function rewrite(session: Session, tables: Watched[], sourceOf: SourceOf, parents: string[]): string {
  const steps = tables.flatMap((table) => {
    const sql = new TableSql(session.dialect, table);
    const [source, deleted, updated, inserted] = ['source', 'deleted', 'updated', 'inserted'].map(
      (step) => `spec_run_${step}_${table.number}`,
    );
    const settable = table.columns.filter((column) => !table.fixed?.includes(column));
    const inPlace = sql.keyed && parents.includes(table.sql) && settable.length > 0;
    const identical = session.dialect.rollback.same(sql.of('r'), sql.of('s'));
    const kept = `${sql.sameKey('r', 's')} ${inPlace ? '' : `AND ${identical}`}`;
    // Reading a step's result makes that step finish first, so that unique values are free when they are needed.
    const after = (step = deleted): string => `(SELECT count(*) FROM ${step}) >= 0`;
    const doomed = `USING ${sql.touchedKeys} j WHERE ${sql.isLogged('r', 'j')} AND NOT EXISTS (SELECT FROM ${source} s WHERE ${kept})`;
    const update = `${updated} AS (UPDATE ${sql.live} r SET (${sql.list('', settable)}) = ROW(${sql.list('s', settable)})
      FROM ${source} s WHERE ${kept} AND NOT ${identical} AND ${after()} RETURNING 1)`;
    return [
      `${source} AS MATERIALIZED (${sourceOf(table)})`,
      `${deleted} AS (DELETE FROM ${sql.live} r ${sql.keyed ? doomed : ''} RETURNING 1)`,
      ...(inPlace ? [update] : []),
      `${inserted} AS (INSERT INTO ${table.sql} (${sql.list()}) OVERRIDING SYSTEM VALUE SELECT ${sql.list('s')} FROM ${source} s
        WHERE ${after(inPlace ? updated : deleted)} ${sql.keyed ? `AND NOT EXISTS (SELECT FROM ${sql.live} r WHERE ${kept})` : ''})`,
    ];
  });
  return `WITH ${steps.join(',\n')} SELECT 1`;
}
