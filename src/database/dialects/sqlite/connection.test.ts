import { readdirSync, readlinkSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject } from '../../../../test/project.js';
import { SqliteConnection } from './connection.js';
import { removeClosedFiles } from './remove-files.js';

async function opened(...statements) {
  const file = join(scratchProject({ 'a.db': '' }), 'a.db');
  const connection = await SqliteConnection.open(file, 'writer');
  for (const sql of statements) await connection.query(sql, []);
  return { file, connection };
}

const BROKEN = ['CREATE TABLE t (a TEXT, b)', "INSERT INTO t VALUES (CAST(x'41ff' AS TEXT), x'00')"];

test.each([
  ['SELECT a, b, 1.5, NULL, a FROM t -- why', [['A�', Buffer.from([0]), 1.5, null, 'A�']]],
  ["/* first */ VALUES (CAST(x'ff' AS TEXT)), (''), ('é')", [['�'], [''], ['é']]],
  ['WITH n(i) AS (VALUES (2), (3), (1)) SELECT i FROM n ORDER BY i DESC;', [[3], [2], [1]]],
  ['UPDATE t SET b = 7 RETURNING *', [['A�', 7]]],
  ['DELETE FROM t RETURNING t.a, lower(a) AS "x, y", 2 two, *, (1)', [['A�', 'a�', 2, 'A�', Buffer.from([0]), 1]]],
])('a text that is not UTF-8 does not end the process: %s', async (sql, rows) => {
  const { connection } = await opened(...BROKEN);
  expect((await connection.query(sql, [])).rows).toEqual(rows);
  await connection.close();
});

test('a query keeps its columns and parameters, and sees a column that was added', async () => {
  const { connection } = await opened(
    'PRAGMA encoding = "UTF-16le"',
    'CREATE TABLE t (a DATE)',
    "INSERT INTO t VALUES ('é')",
  );
  const query = () => connection.query('SELECT *, ? AS given FROM t', ['x']);
  expect((await query()).columns).toMatchObject([{ name: 'a', kind: 'date' }, { name: 'given' }]);
  await connection.query('ALTER TABLE t ADD b', []);
  expect((await query()).rows).toEqual([['é', null, 'x']]);
  await connection.close();
});

test('a file is removed where, as on Windows, none can be that is open', async () => {
  const { file, connection } = await opened(...BROKEN, 'SELECT * FROM t');
  await connection.close();
  const target = (descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`);
    } catch {
      return undefined;
    }
  };
  await removeClosedFiles([file], (path) => {
    if (readdirSync('/proc/self/fd').map(target).includes(path))
      throw Object.assign(new Error('busy'), { code: 'EBUSY' });
    rmSync(path);
  });
  expect(readdirSync(join(file, '..'))).toEqual([]);
});
