// Arrays, intervals, ranges, enums and the types of extensions are compared by the server.
import { type RawBuilder, sql } from 'kysely';
import { hasErrorKind } from '../../connection/errors.js';
import type { Typed } from '../../schema.js';
import { asArrayLiteral } from '../../values/lists.js';
import type { NativeComparison, Session } from '../dialect.js';

/** These lack an equality, or have one that compares areas. But each value is printed in one way. */
const PRINTED_ALIKE = /^(point|line|lseg|box|path|polygon|circle|jsonpath|refcursor|pg_snapshot|txid_snapshot)(\[\])?$/;

interface KnownType {
  name: string;
  hasEquality: boolean;
  /** Not so an anonymous record, say. */
  canBeRead: boolean;
}

const known = new WeakMap<Session, Map<number, KnownType>>();

export async function nativeComparison(session: Session, column: Typed): Promise<NativeComparison | undefined> {
  if (column.typeId === undefined) return undefined;
  const types = known.get(session) ?? known.set(session, new Map()).get(session)!;
  if (!types.has(column.typeId)) types.set(column.typeId, await readType(session, column.typeId));
  const { name, hasEquality, canBeRead } = types.get(column.typeId)!;
  if (!canBeRead) return undefined;
  // format() prints as the driver is sent it, which a cast to text does not for every type.
  const comparable = (value: RawBuilder<unknown>): RawBuilder<unknown> => {
    const typed = sql`CAST(${value} AS ${sql.raw(name)})`;
    return hasEquality ? typed : sql`format('%s', ${typed})`;
  };
  const literal = (text: string): string => asArrayLiteral(text, name);
  return {
    type: column.type ?? name,
    isExact: hasEquality || PRINTED_ALIKE.test(name),
    narrow: (value) => sql`${comparable(sql.id(column.name))} = ${comparable(sql`${literal(value)}::text`)}`,
    async equalsOf(expected, actual) {
      const list = (texts: string[]): RawBuilder<unknown> =>
        sql`(SELECT at, ${comparable(sql`text`)} AS value FROM unnest(${texts.map(literal)}::text[]) WITH ORDINALITY u (text, at))`;
      const { rows } = await session.run(
        sql`SELECT e.at, a.at FROM ${list(expected)} e JOIN ${list(actual)} a ON e.value = a.value`,
      );
      const found = expected.map((): string[] => []);
      for (const [one, other] of rows) found[Number(one) - 1]!.push(actual[Number(other) - 1]!);
      return found;
    },
  };
}

async function readType(session: Session, id: number): Promise<KnownType> {
  const { rows } = await session.query(`SELECT format_type(oid, -1), typtype <> 'p' FROM pg_type WHERE oid = $1`, [id]);
  const [declared, canBeRead] = rows[0] ?? [];
  const name = declared === 'json[]' ? 'jsonb[]' : String(declared);
  // Unlike =, DISTINCT also asks whether the elements of an array or a record can be compared.
  const probe = `SELECT DISTINCT v, v = v FROM (SELECT CAST(NULL AS ${name}) AS v) t`;
  const hasEquality = await session
    .rehearse(() => session.query(probe))
    .then(
      () => true,
      (error) => (hasErrorKind(error, 'other', 'not null') ? hasErrorKind(error, 'not null') : Promise.reject(error)),
    );
  return { name, hasEquality, canBeRead: canBeRead === true };
}
