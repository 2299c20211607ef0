// The parts of the VS Code extension that need no VS Code.
import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { findSpecRun, projectOfModel, runArgument } from '../../editors/vscode/src/programs.js';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject } from '../project.js';

test('the .vsix holds every file that its manifest names', () => {
  const output = join(scratchProject(), 'spec-run.vsix');
  execFileSync(process.execPath, ['scripts/extension.js', output], { cwd: packagePath() });
  const files = unzipSync(readFileSync(output));
  const named = Buffer.from(files['extension/package.json'])
    .toString()
    .match(/(?<="\.\/)[^"]+/g);
  expect(named).toContain('extension.cjs');
  expect(named.filter((name) => !files[`extension/${name}`]?.length)).toEqual([]);
});

test("a project's own spec-run is started only where it is trusted, even if PATH leads to it", () => {
  const script = 'node_modules/spec-run/bin/spec-run.js';
  const folder = realpathSync(
    scratchProject({ [`shop/${script}`]: '', 'shop/bin/node': '', [`global/${script}`]: '' }),
  );
  const [shop, global] = [join(folder, 'shop'), join(folder, 'global')];
  symlinkSync(join(shop, script), join(folder, 'spec-run'));
  const intoShop = [folder, shop, join(shop, 'bin')].join(delimiter);
  expect(findSpecRun(join(shop, 'tests'), [], global).args).toEqual([join(shop, script)]);
  expect(findSpecRun(shop, [shop], intoShop)).toBeUndefined();
  expect(findSpecRun(shop, [shop], intoShop + delimiter + global)).toMatchObject({
    command: process.execPath,
    args: [join(global, script)],
  });
});

test("schemas are given only to a project's model folders", () => {
  const folder = scratchProject({ 'shop/spec-run.yaml': '' });
  const files = ['shop/pages/a/b.yaml', 'shop/app/pages/a.yaml', 'pages/a.yaml'];
  expect(files.map((file) => projectOfModel(join(folder, file)))).toEqual([join(folder, 'shop'), undefined, undefined]);
  expect(runArgument(folder, join(folder, '--a $(b).feature'), 3)).toBe('./--a $(b).feature:3');
});

test('a feature is coloured', async () => {
  await oniguruma.loadWASM(readFileSync(packagePath('node_modules/vscode-oniguruma/release/onig.wasm')));
  const raw = JSON.parse(readFileSync(packagePath('editors/vscode/feature.tmLanguage.json'), 'utf8'));
  const grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => raw,
  }).loadGrammar(raw.scopeName);
  const lines = ['@a # b', 'Rule: R', 'When I type "${x}\\"<y>" 3 "open', '"""', 'Given no', '"""', '| a |', '# Then'];
  let state = textmate.INITIAL;
  const coloured = lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scoped = tokens.filter(({ scopes }) => scopes.length > 1);
    return scoped
      .map(({ startIndex, endIndex, scopes }) => `${scopes.at(-1).split('.')[0]}(${line.slice(startIndex, endIndex)})`)
      .join(' ');
  });
  expect(coloured).toEqual([
    'entity(@a) comment(# b)',
    'keyword(Rule:) entity( R)',
    'keyword(When) string(") variable(${x}) constant(\\") variable(<y>) string(") constant(3) string(") string(open)',
    'string(""")',
    'string(Given no)',
    'string(""")',
    'keyword(|) keyword(|)',
    'comment(# Then)',
  ]);
});
