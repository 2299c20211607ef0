import { expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../../../test/project.js';
import { feature } from '../../../test/run/fixture.js';
import { makePlan } from '../coordinator/plan.js';
import { scenarioFingerprints } from './fingerprints.js';

const FILES = {
  'spec-run.yaml': 'baseUrl: http://127.0.0.1:1\ndatabase: { url: "sqlite:a.db", disposable: true }\n',
  'pages/cart.yaml': 'page: Cart\nurl: /cart\nelements: { pay: { css: button, opens: Till } }\n',
  'pages/till.yaml': 'page: Till\nelements: { header: { component: Header } }\n',
  'pages/help.yaml': 'page: Help\nurl: /help\n',
  'components/header.yaml': 'component: Header\ncss: header\nelements: { logo: img }\n',
  'detectors/gone.yaml': 'detector: Gone\nwhen: { status: 404 }\nfail: Gone\n',
  'flows/help.yaml': 'flow: I get help\nsteps:\n  - I open the "Help" page\n',
  'data/people.yaml': 'dataset: People\ntables: { people: [{ name: Ada }] }\n',
  'features/a.feature': feature({
    cart: ['I open the "Cart" page', 'I click "pay"'],
    help: ['I get help'],
    data: ['the "People" data is loaded'],
  }),
};

async function fingerprintsIn(cwd) {
  const plan = await makePlan({ cwd });
  const printOf = scenarioFingerprints(plan);
  return new Map(plan.scenarios.map((scenario) => [printOf(scenario), scenario.pickle.name]));
}

test.each([
  ['components/header.yaml', 'css: header', 'css: nav', ['cart']],
  ['pages/help.yaml', '/help', '/faq', ['help']],
  ['flows/help.yaml', '"Help"', '"Cart"', ['help']],
  ['detectors/gone.yaml', '404', '410', ['cart', 'help']],
  ['data/people.yaml', 'Ada', 'Bob', ['data']],
  ['pages/cart.yaml', 'page:', '# A comment\npage:', []],
])('in %s, changing %j to %j affects %j', async (file, from, to, expected) => {
  const folder = scratchProject(FILES);
  const before = await fingerprintsIn(folder);
  writeFiles(folder, { [file]: FILES[file].replace(from, to) });
  const after = await fingerprintsIn(folder);
  expect([...after].filter(([print]) => !before.has(print)).map(([, name]) => name)).toEqual(expected);
});
