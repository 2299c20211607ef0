// A real editor, set up with the very lines of the guide. NEOVIM names another Neovim than the one on PATH.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun } from '../project.js';

test('in Neovim, a name is fixed, a chain is completed and an element is renamed, and the scenarios still pass', async () => {
  const [, lines] = /```lua\n([^]*?)```/.exec(readFileSync(packagePath('docs/guides/editor.md'), 'utf8'));
  const home = realpathSync(scratchProject({ 'init.lua': lines }));
  const shop = join(home, 'shop');
  cpSync(packagePath('examples/shop'), shop, { recursive: true, filter: (path) => !/reports$|\.db/.test(path) });
  mkdirSync(join(shop, 'node_modules/.bin'), { recursive: true });
  symlinkSync(packagePath('bin/spec-run.js'), join(shop, 'node_modules/.bin/spec-run'));
  // The shop's own server needs the package's database drivers.
  symlinkSync(packagePath('node_modules'), join(home, 'node_modules'));
  const read = (file) => readFileSync(join(shop, file), 'utf8');
  const [cart, orders] = ['features/cart.feature', 'features/orders.feature'].map(read);

  const args = ['--headless', '-n', '-i', 'NONE', '-u', join(home, 'init.lua'), '-c', 'lua dofile(vim.env.SCRIPT)'];
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    SEEN: join(home, 'seen.json'),
    SCRIPT: packagePath('test/lsp/neovim.lua'),
  };
  const running = promisify(execFile)(process.env.NEOVIM ?? 'nvim', args, { cwd: shop, env, timeout: 150_000 });
  running.child.stdin.end();
  await running;

  expect(JSON.parse(readFileSync(env.SEEN, 'utf8'))).toEqual({
    marked: '"updaet"',
    fixed: 'And I click "update" of "Compass" in "lines"',
    completed: 'When I click "remove" of "…" in "lines"',
  });
  expect(read('features/cart.feature')).toBe(cart.replaceAll('quantity', 'how many'));
  expect(read('collections/cart-lines.yaml')).toContain('how many: { label: Quantity }');
  // The lines of an order have a "quantity" of their own.
  expect(read('features/orders.feature')).toBe(orders);
  const { status, output } = await specRun(shop, ['features/cart.feature']);
  expect(output).toContain('2 passed');
  expect(status).toBe(0);
});
