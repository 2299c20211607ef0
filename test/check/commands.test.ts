import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { scenario, SETTINGS, SHOP } from './fixture.js';

describe.each([['check'], ['run'], ['steps'], ['doctor']])('%s, with no terminal', (command) => {
  const isColoured = async (env) => {
    const folder = scratchProject({ 'spec-run.yaml': SETTINGS, 'features/a.feature': scenario('I am lost') });
    return (await specRun(folder, command === 'run' ? [] : [command], env)).output.includes('\x1b[');
  };

  it('has colours only if they are asked for, in CI too', async () => {
    expect(await isColoured({ CI: 'true' })).toBe(false);
    expect(await isColoured({ FORCE_COLOR: '1' })).toBe(true);
  });
});

describe('check', () => {
  it('prints the place, the line, the cause and the fix, and exits with 2', async () => {
    const feature = scenario('I open the "Login" page', 'I click "usernme"');
    const folder = scratchProject({
      'spec-run.yaml': SETTINGS,
      'pages/shop.yaml': SHOP,
      'features/a.feature': feature,
    });
    expect(await specRun(join(folder, 'pages'), ['check'])).toEqual({
      status: 2,
      output: `features/a.feature:4:15
  4 |     * I click "usernme"
    |               ^
  "Login" has no element "usernme" (pages/shop.yaml:1).
  Did you mean "username"?

Checked 1 scenario in 1 feature: 1 mistake.
`,
    });
  });

  it('shows no password in the lines that it prints', async () => {
    const folder = scratchProject({
      'spec-run.yaml':
        'baseUrl: ${env.API_TOKEN}\ndatabase: { url: "mysql://root:hunter22@127.0.0.1/x", disposible: true }',
      '.env': 'API_TOKEN=tell-nobody',
      'features/a.feature': scenario('I type "open sesame" into "password"'),
    });
    const { output } = await specRun(folder, ['check']);
    expect(output).toContain('3 mistakes');
    expect(output).not.toMatch(/hunter22|tell-nobody|sesame/);
  });

  it('says how to start where there is no project', async () => {
    expect(await specRun(scratchProject(), ['check'])).toEqual({
      status: 2,
      output: expect.stringContaining('spec-run init'),
    });
  });
});

describe('init', () => {
  it('writes a project that has no warning, and passes in a browser', async () => {
    const folder = scratchProject();
    expect((await specRun(folder, ['init', 'my tests'])).output).toContain('cd "my tests"');
    const root = join(folder, 'my tests');
    expect((await specRun(root, ['check'])).output).toBe('Checked 2 scenarios in 1 feature: no mistakes.\n');
    expect(await specRun(root)).toEqual({ status: 0, output: expect.stringContaining('2 passed') });
    const schemas = Object.keys(JSON.parse(readFileSync(join(root, '.vscode/settings.json'), 'utf8'))['yaml.schemas']);
    expect(schemas.map((path) => existsSync(join(root, path)))).toEqual([true, true]);
  });

  it('overwrites nothing', async () => {
    const own = { '.gitignore': 'mine', '.vscode/settings.json': '{}', 'flows/adding.yaml': '# mine' };
    const folder = scratchProject({ ...own, 'node_modules/spec-run/schema/model.schema.json': '{}' });
    const { status, output } = await specRun(folder, ['init']);
    expect(status).toBe(0);
    expect(output).toContain('./node_modules/spec-run/schema/model.schema.json');
    for (const [path, text] of Object.entries(own)) expect(readFileSync(join(folder, path), 'utf8')).toBe(text);
  });

  it('adds no samples to a project that exists', async () => {
    const folder = scratchProject({ 'spec-run.yml': SETTINGS });
    expect((await specRun(folder, ['init'])).output).toContain('spec-run.yml is there already');
    expect(['features', 'spec-run.yaml', '.vscode'].map((path) => existsSync(join(folder, path)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('says why it cannot write', async () => {
    const { status, output } = await specRun(scratchProject({ taken: '' }), ['init', 'taken']);
    expect([status, output]).toEqual([2, expect.stringContaining('a file stands where a folder is needed')]);
  });
});

describe('steps', () => {
  it('lists those with a word, and their examples, outside a project too', async () => {
    const { status, output } = await specRun(scratchProject(), ['steps', 'double']);
    expect(status).toBe(0);
    expect(output).toContain('When I double-click "title"');
    expect(output).not.toContain('I hover');
  });

  it("lists the project's flows, and suggests a word", async () => {
    const folder = scratchProject({
      'spec-run.yaml': '',
      'flows/f.yaml': 'flow: I greet {person}\nsteps: [I go back]',
    });
    expect((await specRun(folder, ['steps'])).output).toContain('I greet "person"');
    expect(await specRun(folder, ['steps', 'greeet'])).toEqual({
      status: 2,
      output: expect.stringContaining('"greet"'),
    });
  });
});
