import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyProject } from '../delays/projects.js';
import { scratchProject, specRun } from '../project.js';

function copyOfShop() {
  const folder = scratchProject();
  copyProject('examples/shop', folder);
  return folder;
}

export function shopSuite(engine, server) {
  test('the shop example passes, and leaves its database as it found it', { timeout: 600_000 }, async () => {
    const folder = copyOfShop();
    const database = server().createDatabase();
    if (engine === 'sqlite') symlinkSync(database.file, join(folder, 'shop.db'));
    const environment = { sqlite: [], mariadb: ['--env', 'mysql'], postgres: ['--env', 'postgres'] }[engine];
    const run = async (...args) => {
      const { status, output } = await specRun(folder, [...environment, ...args], {
        MYSQL_URL: database.url,
        POSTGRES_URL: database.url,
      });
      expect(status, output).toBe(0);
      return output;
    };
    await run('--name', 'A stranger');
    const migrated = database.dump();
    // test/delays runs all of it. Orders are what writes the most.
    if (process.env.ALL_TESTS) expect(await run()).toContain('18 scenarios: 18 passed');
    else expect(await run('features/orders.feature')).toContain('4 scenarios: 4 passed');
    expect(database.dump()).toBe(migrated);
  });

  if (engine !== 'sqlite') return;

  test("the slip in the shop's README gives the message that it shows", async () => {
    const folder = copyOfShop();
    expect(await specRun(folder, ['check'])).toMatchObject({
      status: 0,
      output: expect.not.stringMatching(/\d warning/),
    });
    const feature = join(folder, 'features/cart.feature');
    writeFileSync(feature, readFileSync(feature, 'utf8').replace('"remove"', '"remvoe"'));
    const { status, output } = await specRun(folder, ['check']);
    expect(status).toBe(2);
    expect(output).toContain(/```text\n([^]*?)```/.exec(readFileSync(join(folder, 'README.md'), 'utf8'))[1]);
  });
}
