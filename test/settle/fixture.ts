import { packagePath } from '../../src/common/package-root.js';
import { LIGHT_WEBKIT, scratchProject, specRun } from '../project.js';
import { feature, resultsIn } from '../run/fixture.js';

const PAGES = `page: Restless
url: /restless.html?way={way}&when={when}
elements: { start: "#start", add: "#add", count: "#count", error: "#error" }
---
page: Desk
url: /desk.html
elements: { ${'note error chat order save queue edit popup link post nothing again'.replace(/\w+/g, '$&: "#$&",')} }
---
page: Strict
url: /strict.html
elements: { go: "#go", log: "#log" }
`;

export const ENGINES = {
  Chromium: '',
  Firefox: 'browser: { name: firefox }',
  'Chromium over classic WebDriver': 'browser: { protocol: classic }',
  WebKit: 'browser: { name: webkit }',
  'a Grid': 'grid: local',
};

export const DATABASE = 'database: { url: "sqlite:notes.db", disposable: true, migrations: migrations }';
export const DESK = 'I open the "Desk" page';

/** Scenarios, given by name as lists of steps, on the site in this folder. */
export function project(scenarios, { settings = '', timeout = '5s' } = {}) {
  return scratchProject({
    'spec-run.yaml': `baseUrl: http://127.0.0.1:\${port}
timeout: ${timeout}
app:
  command: node ${JSON.stringify(packagePath('test/settle/site/server.js'))}
  env: { PORT: "\${port}", DB: "${settings.includes(DATABASE) ? 'notes.db' : ''}" }
${settings}
`,
    'pages/site.yaml': PAGES,
    'migrations/1.sql': 'create table notes (id integer primary key, text text);',
    'features/a.feature': feature(scenarios),
  });
}

export async function run(scenarios, { args = [], ...options } = {}) {
  const folder = project(scenarios, options);
  const { status, output } = await specRun(folder, ['--format', 'json', ...args], LIGHT_WEBKIT);
  return { folder, status, output, results: resultsIn(folder) };
}
