import { describe, expect, test } from 'vitest';
import { openWorker } from './harness.js';
import { SAMPLES } from './type-samples.js';

const OWN_TYPES = `CREATE TYPE mood AS ENUM ('open', 'paid'); CREATE TYPE pair AS (n numeric, t text); CREATE DOMAIN price AS numeric CHECK (VALUE > 0);
  CREATE EXTENSION citext; CREATE EXTENSION hstore; CREATE EXTENSION ltree;`;

const CATALOGUE = {
  // Without those that take no input, and so cannot be seeded.
  postgres: `SELECT typname FROM pg_type WHERE typnamespace = 'pg_catalog'::regnamespace AND typtype IN ('b', 'r', 'm')
    AND typname !~ '^_|^gtsvector$|^pg_(node_tree|ndistinct|dependencies|mcv_list|brin_.*)$'`,
  mariadb: `SELECT upper(plugin_name) FROM information_schema.plugins WHERE plugin_type = 'DATA TYPE'`,
};

const oneCell = (column, value) => ({ heading: [column], body: [[value]] });

export function typesSuite(engine, server, { isMysql }) {
  const samples = Object.entries(SAMPLES[engine]).filter(([type]) => !(isMysql && /^(UUID|INET)/.test(type)));

  /** Each of PostgreSQL's types also as an array, which is written as a list. */
  function columns() {
    if (engine !== 'postgres') return samples;
    const listed = (type, value) =>
      /^jsonb?$/.test(type)
        ? `[${value}, null]`
        : JSON.stringify([type === 'bytea' ? value.replace('0x', '\\x') : value, null]);
    return samples.flatMap(([type, values]) => [
      [`"${type}"`, values],
      [`"${type}"[]`, values.map((value) => listed(type, value))],
    ]);
  }

  async function begin(types) {
    const schema = `CREATE TABLE things (${types.map((type, at) => `c${at} ${type}`)});`;
    const scenario = await (
      await openWorker(server().createDatabase((engine === 'postgres' ? OWN_TYPES : '') + schema))
    ).begin();
    // So that a check which does not hold fails at once.
    await scenario.step('the "things" table should have 0 rows', undefined, 0);
    return { ...scenario, things: scenario.database.table('things') };
  }

  describe('types', () => {
    test('of every type, what was seeded is included in any spelling, and is never called absent', async () => {
      const inCatalogue = CATALOGUE[engine] ? server().createDatabase().sql(CATALOGUE[engine]).split('\n') : [];
      expect(inCatalogue.filter((type) => type && !(type in SAMPLES[engine]))).toEqual([]);
      const all = columns();
      const { things, end } = await begin(all.map(([type]) => type));
      await things.add({ heading: all.map((_, at) => `c${at}`), body: [all.map(([, [seeded]]) => seeded)] });
      const verdict = (check) =>
        check.then(
          () => 'passes',
          ({ message }) => message,
        );
      for (const [at, [type, [seeded, same, different]]] of all.entries()) {
        for (const value of new Set([seeded, same])) {
          const row = oneCell(`c${at}`, value);
          expect.soft(await verdict(things.shouldInclude(row)), `${type} ${value}`).toBe('passes');
          expect.soft(await verdict(things.shouldShow(row)), `${type} ${value}`).toBe('passes');
          expect
            .soft(await verdict(things.shouldNotInclude(row)), `${type} ${value}`)
            .toContain('includes what it should not');
        }
        const row = oneCell(`c${at}`, different);
        expect.soft(await verdict(things.shouldInclude(row)), type).toContain('does not include');
        expect
          .soft(await verdict(things.shouldNotInclude(row)), type)
          .toMatch(type.includes('xml') ? /type xml.*cannot compare/ : /^passes$/);
      }
      await end();
    });

    test('a value that is not of the type fails by name', async () => {
      const types = {
        postgres: ['mood', 'interval', 'money', 'uuid', 'int[]', 'inet', 'int4range', 'pair'],
        mariadb: ["ENUM('open','paid')", "SET('a','b')", 'YEAR', 'POINT', ...(isMysql ? [] : ['UUID', 'INET6'])],
        sqlite: ['INT', 'DATE', 'BOOLEAN', 'JSON'],
      }[engine];
      const { failure } = await begin(types);
      for (const at of types.keys()) {
        expect(await failure('the "things" table should not include:', `| c${at} |\n| \${any} |\n| payed |`)).toMatch(
          new RegExp(`^Row 2, column "c${at}":\n"payed" is not `),
        );
      }
    });

    if (engine !== 'postgres') return;

    test('results, infinities and NaN are compared by their type too', async () => {
      const { step, failure } = await begin(['float8', 'numeric', 'date']);
      await step('I add to the "things" table:', '| c0 | c1 | c2 |\n| nan | -infinity | Infinity |');
      await failure('the "things" table should not include:', '| c0 | c1 | c2 |\n| NAN | -inf | infinity |');
      await step('I query:', `SELECT interval '2 hours'`);
      await step('the result should be "120 minutes"', undefined, 0);
      expect(await failure('the result should be "3 hours"')).toContain('The result is "02:00:00"');
      await step('I query:', `SELECT ARRAY[1.0, 2] AS list, ROW(1, 'a') AS pair`);
      await step('the result should show:', '| list | pair |\n| [1, 2] | (1,a) |', 0);
      await failure('the result should show:', '| list |\n| [2, 1] |');
    });
  });
}
