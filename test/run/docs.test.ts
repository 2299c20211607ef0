import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun } from '../project.js';
import { read } from './fixture.js';

const page = (name) => read(packagePath('docs'), name);
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, text]) => text);

/** A project with spec-run installed, and a shell in it. */
function installed() {
  const step = '    * I set the request header "a" to "b"\n';
  const cart = `Feature: Cart\n  @smoke\n  Scenario: An empty cart\n${step}  Scenario: A full cart\n${step}`;
  const folder = scratchProject({
    'spec-run.yaml': 'baseUrl: http://127.0.0.1:1\n',
    'features/cart.feature': cart,
    'package.json': '{}',
  });
  const bin = join(folder, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(packagePath('bin/spec-run.js'), join(bin, 'spec-run'));
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  return { folder, shell: (line) => execSync(line, { cwd: folder, env, encoding: 'utf8' }) };
}

test('the manual names every command and every option of a run', async () => {
  const { output } = await specRun(scratchProject(), ['--help']);
  const names = output.match(/--[a-z]+/g).filter((name) => name !== '--version');
  const commands = output.split('Commands:')[1].match(/^ {2}(?!help)[a-z]+/gm);
  const all = [...names, ...commands.map((name) => `spec-run ${name.trim()}`)];
  expect(all.filter((name) => !page('reference/command-line.md').includes(`\`${name}`))).toEqual([]);
});

test.each(['reference/command-line.md', 'guides/ci.md'])('the commands in %s work', (name) => {
  const { shell } = installed();
  const lines = blocks(name, 'sh').join('').trim().split('\n');
  for (const line of lines) expect(shell(line), line).toMatch(/[12] passed, 0 failed/);
});

test('the workflow shards and merges', () => {
  const { folder, shell } = installed();
  const { specs, report } = parse(blocks('guides/ci.md', 'yaml unchecked')[0]).jobs;
  const lastCommand = ({ steps }) => steps.findLast(({ run }) => run).run;
  for (const shard of specs.strategy.matrix.shard) {
    shell(lastCommand(specs).replace('${{ matrix.shard }}', shard));
    cpSync(join(folder, 'reports'), join(folder, `shards/shard-${shard}`), { recursive: true });
    rmSync(join(folder, 'reports'), { recursive: true });
  }
  expect(shell(lastCommand(report))).toContain('2 scenarios: 2 passed, 0 failed');
});
