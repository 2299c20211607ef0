import { chunks } from '../../../common/chunks.js';
import type { Counters } from '../../journal/format.js';
import { isOwnName } from '../../own-names.js';
import type { Sequence } from '../../schema.js';
import type { Session, Catalog } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';
import { stamp } from './stamp.js';
import { familiar, qualified, readTables, SEQUENCE_USES, SEQUENCES, THEIR_SCHEMAS } from './tables.js';

const SEQUENCES_AT_ONCE = 200;

const DEFINITIONS = `WITH parts (id, part) AS (
    SELECT attrelid, concat_ws(' ', attnum, attname, format_type(atttypid, atttypmod), attnotnull, attidentity, pg_get_expr(adbin, adrelid))
      FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum WHERE attrelid >= 16384 AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT indrelid, pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid >= 16384
    UNION ALL SELECT conrelid, replace(pg_get_constraintdef(oid), ' NOT VALID', '') FROM pg_constraint WHERE conrelid >= 16384
    UNION ALL SELECT tgrelid, pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL SELECT ev_class, pg_get_ruledef(oid) FROM pg_rewrite WHERE ev_class >= 16384
    UNION ALL SELECT oid, '' FROM pg_class WHERE oid >= 16384)
  SELECT CASE WHEN relkind IN ('v', 'm') THEN 'view' WHEN relkind = 'S' THEN 'sequence' ELSE 'table' END, ${familiar('c.oid')},
      md5(string_agg(part, ',' ORDER BY part))
    FROM pg_class c JOIN parts ON id = c.oid WHERE relkind IN ('r', 'p', 'v', 'm', 'f', 'S') AND relnamespace IN ${THEIR_SCHEMAS} GROUP BY c.oid, relkind
  UNION ALL SELECT 'routine', oid::regprocedure::text, md5(prosrc) FROM pg_proc WHERE oid >= 16384 AND pronamespace IN ${THEIR_SCHEMAS}
  UNION ALL SELECT 'type', enumtypid::regtype::text, md5(string_agg(enumlabel, ',' ORDER BY enumsortorder)) FROM pg_enum GROUP BY enumtypid`;

/** Whether a row that is there has an id which the sequence would give out again if it went back to `last`. */
async function isInUse(session: Session, sequence: string, last: bigint): Promise<boolean> {
  const { rows } = await session.query(
    `SELECT ${qualified('relation')}, attname FROM ${SEQUENCE_USES} u JOIN pg_attribute ON attrelid = relation AND attnum = place
     WHERE sequence = $1::regclass AND atttypid IN (20, 21, 23, 1700)`,
    [sequence],
  );
  for (const [table, column] of rows) {
    const used = `SELECT 1 FROM ${table} WHERE ${quote(String(column))} BETWEEN $1::bigint AND (SELECT last_value FROM ${sequence}) LIMIT 1`;
    if ((await session.column(used, [String(last + 1n)])).length > 0) return true;
  }
  // Of a sequence that fills no column, nothing is known.
  return rows.length === 0;
}

export const catalog: Catalog = {
  tables: readTables,
  hasTable: async (session, name) => (await session.column('SELECT to_regclass($1) IS NOT NULL', [name]))[0] === true,
  stamp,
  sequences: (session) => session.records<Sequence>(SEQUENCES),

  async describe(session) {
    const { rows } = await session.query(DEFINITIONS);
    return Object.fromEntries(
      rows
        .filter(([, name]) => !isOwnName(String(name)))
        .map(([type, name, text]) => [`${type} "${name}"`, String(text)]),
    );
  },

  async counters(session, ignored) {
    const names = await session.column(
      `SELECT sql FROM (${SEQUENCES}) s WHERE sql <> ALL ($1::text[]) AND id NOT IN (
         SELECT sequence FROM ${SEQUENCE_USES} u WHERE cardinality($1) > 0 AND ${qualified('relation')} = ANY ($1))`,
      [ignored],
    );
    return catalog.countersNamed(session, names.map(String));
  },

  async countersNamed(session, names) {
    const counters: Counters = {};
    for (const some of chunks(names, SEQUENCES_AT_ONCE)) {
      const states = some.map((name) => `(SELECT last_value || ' ' || is_called FROM ${name})`);
      const { rows } = await session.query(`SELECT ${states.join(', ')}`);
      some.forEach((name, at) => (counters[name] = String(rows[0]![at])));
    }
    return counters;
  },

  async setCounters(session, counters, cautious) {
    for (const [name, state] of Object.entries(counters)) {
      const [value = '', called] = state!.split(' ');
      if (cautious && (await isInUse(session, name, BigInt(value) - BigInt(called !== 'true')))) continue;
      await session.query('SELECT setval($1, $2, $3)', [name, value, called]);
    }
  },
};
