// Shapes and network addresses are compared as the server prints them, which it does in one way for each value.
import { type RawBuilder, sql } from 'kysely';
import type { Typed } from '../../schema.js';
import { BadValue } from '../../values/bad-value.js';
import type { NativeComparison, Session } from '../dialect.js';
import { isGeometry } from './kinds.js';

export async function nativeComparison(session: Session, column: Typed): Promise<NativeComparison | undefined> {
  const { kind, type, name } = column;
  if (kind !== 'other' || type === undefined) return undefined;
  const isAddress = /^inet[46]$/.test(type);
  const printed = (text: string): RawBuilder<unknown> => {
    if (isGeometry(column)) return sql`ST_AsText(ST_GeomFromText(${text}))`;
    return isAddress ? sql`CAST(CAST(${text} AS ${sql.raw(type)}) AS CHAR)` : sql`${text}`;
  };
  return {
    type,
    isExact: isAddress || isGeometry(column),
    narrow: (value) => sql`${isGeometry(column) ? sql`ST_AsText(${sql.id(name)})` : sql.id(name)} = ${printed(value)}`,
    async equalsOf(expected, actual) {
      const found: string[][] = [];
      for (const text of expected) {
        const value = (await session.run(sql`SELECT ${printed(text)}`)).rows[0]![0];
        if (value === null) throw new BadValue('The database cannot read it.');
        found.push(actual.filter((each) => each === String(value)));
      }
      return found;
    },
  };
}
