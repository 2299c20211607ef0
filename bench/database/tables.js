// The same small scenario in schemas of 30, 300 and 1,000 tables. The peer is the narrowest of them.
// Usage, after a build: node bench/database/tables.js [--runs 60] [--engines ...]
import { expectSame, median, spread, timed, verdict } from '../figures.js';
import { inserts, onEachEngine, openWorker, options, productsTable } from './common.js';

const { engines, runs } = options({ runs: 60 });

const TARGETS = { 30: 1, 300: 1.2, 1000: 1.5 };
const STATE = 'SELECT count(*), sum(stock), max(id) FROM products';
const CHANGE = `UPDATE products SET stock = stock + 1 WHERE id = 5; INSERT INTO products (name) VALUES ('a')`;

/** Each further table has an id counter, ten rows, and a foreign key to the one before. */
function schema(engine, count) {
  const others = Array.from({ length: count - 1 }, (_, at) => {
    const link =
      at > 0 ? `, parent_id INT, FOREIGN KEY (parent_id) REFERENCES t${at - 1} (id) ON DELETE CASCADE)` : ')';
    const table = productsTable(engine).replace('products', `t${at}`).replace(/\);$/, link);
    return `${table}; INSERT INTO t${at} (name) VALUES ${Array(10).fill("('row')")};`;
  });
  return [productsTable(engine), inserts(100), ...others].join('\n');
}

async function scenario({ worker, app }) {
  const { database, end } = await worker.begin();
  await app.send(CHANGE);
  await database.table('products').shouldHaveRows(101);
  await end({ failed: false });
}

await onEachEngine(engines, async (server) => {
  const cases = [];
  for (const count of Object.keys(TARGETS)) {
    const database = server.createDatabase(schema(server.engine, count));
    const each = { count, database, state: database.sql(STATE), app: database.connect(), times: [] };
    each.opening = await timed(async () => (each.worker = await openWorker(database)));
    cases.push(each);
  }
  // In turns of ten, since MariaDB takes any ALTER TABLE of another run for a possible change of schema.
  for (let run = 0; run < runs; run += 10) {
    for (const each of cases) {
      await scenario(each);
      for (let turn = 0; turn < 10; turn++) each.times.push(await timed(() => scenario(each)));
    }
  }
  console.log(server.engine);
  for (const { count, database, state, app, worker, opening, times } of cases) {
    expectSame(database.sql(STATE), state, 'After the rollback');
    await app.close();
    const closing = await timed(worker.close);
    const ratio = verdict(median(times) / median(cases[0].times), TARGETS[count]);
    console.log(
      `  ${count} tables: ${spread(times)}; to 30 tables: ${ratio}; once a run: ${opening.toFixed(0)} + ${closing.toFixed(0)} ms`,
    );
  }
});
