import { packagePath } from '../../src/common/package-root.js';
import { scratchProject } from '../project.js';
import { feature } from '../run/fixture.js';

const MODEL = `page: Any
url: /{name}
elements:
  section: section
  frame: { frame: iframe, elements: { section: section } }
`;

/** A project on site.js. `scenarios` gives each one's page and check, by its name. */
export function pictureProject(scenarios, settings = '') {
  const steps = Object.entries(scenarios).map(([name, [page, ...rest]]) => [
    name,
    [`I go to "/${page}"`, 'I should be on the "Any" page', ...rest],
  ]);
  return scratchProject({
    'spec-run.yaml': `baseUrl: http://127.0.0.1:\${port}
app:
  command: node ${JSON.stringify(packagePath('test/pictures/site.js'))}
  env: { PORT: "\${port}" }
timeout: 30s
${settings || 'browser: { viewport: 500x500 }'}
`,
    'pages/any.yaml': MODEL,
    'features/pictures.feature': feature(Object.fromEntries(steps)),
  });
}
