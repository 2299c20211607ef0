import { hasErrorKind } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import type { Session } from '../dialect.js';
import type { Constraint, Surroundings } from './surroundings.js';
import { literal } from './triggers.js';

/** A constraint that may keep rows from being put back as they were. */
export interface Obstacle extends Constraint {
  /** The touched tables from which a row cannot be deleted without this constraint acting on it. */
  guards: string[];
  /** It would carry a change into a table that is not watched. */
  reachesIgnored: boolean;
}

export function obstaclesTo(touched: Watched[], { constraints, parts }: Surroundings): Obstacle[] {
  const names = new Set(touched.map(({ sql }) => sql));
  const touchedIn = (table: string | null): string[] => parts.get(table!)?.filter((part) => names.has(part)) ?? [];
  return constraints
    .filter(({ table, parent, isOwn, acts, isValid, isForeignKey }) => {
      const asParent = (acts || !parts.has(table)) && touchedIn(parent).length > 0;
      const asChild = (!isValid || (isForeignKey && !parts.has(parent!))) && touchedIn(table).length > 0;
      return isOwn && (asParent || asChild);
    })
    .map((constraint) => ({
      ...constraint,
      guards: constraint.acts ? touchedIn(constraint.parent) : [],
      reachesIgnored: constraint.acts && !parts.has(constraint.table),
    }));
}

/** Inside a transaction: drops the constraints, and adds them again afterwards, which checks their tables in full. */
export async function withoutObstacles(
  session: Session,
  obstacles: Obstacle[],
  work: () => Promise<void>,
): Promise<void> {
  await session.each(obstacles.map(({ table, name }) => `ALTER TABLE ${table} DROP CONSTRAINT ${name}`));
  await work();
  for (const { table, name, definition, comment } of obstacles) {
    const add = `ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`;
    try {
      await session.transaction(() => session.query(add));
    } catch (error) {
      // A row of an ignored table points at one that has been rolled back. It stays, and new rows are still checked.
      if (!hasErrorKind(error, 'foreign key')) throw error;
      await session.query(`${add} NOT VALID`);
    }
    if (comment !== null) await session.query(`COMMENT ON CONSTRAINT ${name} ON ${table} IS ${literal(comment)}`);
  }
}
