import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun, writeFiles } from '../project.js';
import { read } from '../run/fixture.js';
import { repair } from './fixture.js';

test('a changed id in the shop is mended by repair, and its suite passes again', async () => {
  const folder = scratchProject();
  cpSync(packagePath('examples/shop'), folder, {
    recursive: true,
    filter: (path) => !/(\.spec-run|reports|\.db.*)$/.test(path),
  });
  symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'), 'junction');
  const cart = ['features/cart.feature', '--name', 'Changing my mind'];
  expect(await specRun(folder, cart)).toMatchObject({ status: 0 });

  const [settings, model] = [read(folder, 'spec-run.yaml'), read(folder, 'pages/cart.yaml')];
  writeFiles(folder, {
    'app/views.js': read(folder, 'app/views.js').replace('id="lines"', 'id="basket"'),
    'spec-run.yaml': `${settings}timeout: 2s\n`,
  });
  const broken = await specRun(folder, cart);
  expect(broken.output).toContain('"lines" most likely means <table id="basket">');
  expect(broken.status).toBe(1);
  expect(read(folder, 'pages/cart.yaml')).toBe(model);

  const { status, output } = repair(folder, [], 'y\n');
  expect(output).toContain(
    "-  lines: { css: '#lines', collection: Cart lines }\n+  lines: { css: '#basket', collection: Cart lines }\n",
  );
  expect(status).toBe(0);
  expect(read(folder, 'pages/cart.yaml')).toBe(model.replace('#lines', '#basket'));
  writeFiles(folder, { 'spec-run.yaml': settings });
  expect(await specRun(folder)).toMatchObject({ status: 0 });
});
