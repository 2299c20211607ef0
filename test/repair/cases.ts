// Pages before and after a release. `proposes` is the new locator, with a remembered pass; `byName` is that with none.
import { expect } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { feature, read, resultsIn } from '../run/fixture.js';
import { repair, startSite } from './fixture.js';

const form = (buttons) => `<h1>Profile</h1><label>Town <input name="town"></label>${buttons}<p>Be kind.</p>`;
const SAVE = { elements: "it: '#save'", before: form('<button id="save">Save</button>') };
const cards = (card, price) =>
  `<h1>Shop</h1><div id="list">${['Tea', 'Jam'].map((name) => `<div class="${card}"><h2>${name}</h2><span class="${price}">$4</span></div>`).join('')}</div>`;
const LIST = {
  elements: "list: { css: '#list', collection: NAME }",
  collection: 'item: .card\nkey: name\nelements: { name: h2, price: .price }',
  step: '"price" of "Jam" in "list" should be "$4"',
  before: cards('card', 'price'),
};
const sizes = (name) =>
  `<label><input type="radio" name="${name}" value="s">Small</label><label><input type="radio" name="${name}" value="l" checked>Large</label>`;
const signIn = (id) =>
  `<h1>Sign in</h1><label>Borough <input id="${id}"></label><label>Password <input type="password"></label>`;
const table = (heading) =>
  `<table><tr><th>Name<th>Price<th>${heading}<tr><td>Tea<td>$4<td>$4<tr><td>Jam<td>$3<td>$6</table>`;

export const CASES = {
  'a new id': {
    ...SAVE,
    after: form('<div><button id="save-profile">Save</button></div>'),
    proposes: "'#save-profile'",
    byName: true,
  },
  'a new label': {
    elements: 'it: { role: button, name: Save }',
    before: form('<button name="go">Save</button><button>Cancel</button>'),
    after: form('<button name="go">Keep</button><button>Cancel</button>'),
    proposes: '{ role: button, name: Keep }',
  },
  'a label that means the same': {
    elements: 'it: { role: button, name: Delete }',
    before: form('<button>Delete</button>'),
    after: form('<button>Remove</button>'),
    proposes: '{ role: button, name: Remove }',
    byName: true,
  },
  'another button in its place, with no id to tell them apart': {
    elements: 'it: { role: button, name: Save }',
    before: form('<button class="b">Save</button>'),
    after: form('<button class="b">Publish</button>'),
  },
  'a field': {
    elements: 'it: { label: Town }',
    before: form(''),
    after: form('').replace('Town', 'Your town'),
    proposes: '{ label: Your town }',
    byName: true,
  },
  'a button that is gone': { ...SAVE, after: form('') },
  'a look-alike that stays': {
    ...SAVE,
    before: form('<button id="save" class="b">Save</button><button id="save-draft" class="b">Save draft</button>'),
    after: form('<button id="save-draft" class="b">Save draft</button>'),
  },
  'a twin that stays': {
    ...SAVE,
    before: form('<button id="save">Save</button><button id="x">Save</button>'),
    after: form('<button id="y">Save</button>'),
    onlyWithRecord: true,
  },
  'another button in its place': { ...SAVE, after: form('<button id="archive">Archive</button>') },
  'its opposite': {
    elements: 'it: { role: button, name: Follow }',
    before: form('<button>Follow</button>'),
    after: form('<button>Unfollow</button>'),
  },
  'an error in place of a success': {
    elements: 'it: .success',
    before: form('<p role="status" class="success">Saved</p>'),
    after: form('<p role="status" class="error">Not saved</p>'),
  },
  'two that fit': { ...SAVE, after: form('<button id="a">Save</button><button id="b">Save</button>') },
  'one that has a name already': {
    ...SAVE,
    elements: "it: '#save'\n  other: '#other'",
    after: form('<button id="other">Save</button>'),
  },
  'an error status': { ...SAVE, after: [500, form('<button id="save-profile">Save</button>')] },
  'an error page': { ...SAVE, after: '<h1>Something went wrong</h1><button id="save-report">Save</button>' },
  'another address': {
    ...SAVE,
    step: ['I click the "On" link', '"it" should be visible'],
    before: form('<a href="#">On</a><button id="save">Save</button>'),
    after: '<a href="/reframed">On</a>',
  },
  'a container': {
    ...LIST,
    after: cards('card', 'price').replace('"list"', '"goods"'),
    proposes: "'#goods'",
    byName: true,
  },
  items: { ...LIST, after: cards('tile', 'price'), proposes: '.tile', byName: true },
  'an element of an item': { ...LIST, after: cards('card', 'unit-price'), proposes: '.unit-price' },
  'a key': { ...LIST, after: cards('card', 'price').replaceAll('h2', 'h3'), proposes: 'h3' },
  'an element that one item lacks': { ...LIST, after: cards('card', 'price').replace(/(.*)price/, '$1cost') },
  'a list that is empty': {
    ...LIST,
    after: '<h1>Shop</h1><div id="list"><div class="none"><h2>Nothing here</h2></div></div>',
  },
  'a column': {
    elements: 'list: { css: table, collection: NAME }',
    collection: "item: 'tr:has(td)'\nkey: name\nelements: { name: { column: Name }, amount: { column: Amount } }",
    step: '"amount" of "Jam" in "list" should be "$6"',
    before: table('Amount'),
    after: table('Sum'),
    proposes: '{ column: Sum }',
  },
  'what a page is ready with': {
    elements: "save: '#save'\nready: save",
    open: 'I go to "/what-a-page-is-ready-with"',
    step: 'I should be on the "what a page is ready with" page',
    before: SAVE.before,
    after: form('<button id="keep">Save</button>'),
    proposes: "'#keep'",
    byName: true,
  },
  'a radio group': {
    elements: "size: 'input[name=size]'",
    step: '"size" should be "Large"',
    before: sizes('size'),
    after: sizes('fit'),
    proposes: "'input[name=fit]'",
  },
  'a field whose label is a secret too': {
    elements: "it: '#borough'",
    step: ['I type "Borough" into the "Password" field', '"it" should be visible'],
    before: signIn('borough'),
    after: signIn('place'),
    proposes: "'#place'",
    byName: true,
  },
  'a button that repeats what was typed': {
    elements: 'it: { role: button, name: Save }',
    step: ['I type "Leeds" into the "Town" field', '"it" should be visible'],
    before: form('<button id="save">Save</button>'),
    after: form('<button id="save">Save Leeds</button>'),
    proposes: "'#save'",
    byName: true,
  },
  'a frame': {
    elements: "pay: { frame: '#pay', elements: { it: button } }",
    step: '"it" in "pay" should be visible',
    before: '<iframe id="pay" src="/framed"></iframe>',
    after: '<iframe id="pay-frame" src="/framed"></iframe>',
    proposes: "{ frame: '#pay-frame' }",
    byName: true,
  },
  'an element in a frame of another site': {
    elements: "pay: { frame: iframe, elements: { save: '#save' } }",
    step: '"save" in "pay" should be visible',
    before: '<iframe src="OTHER_SITE/framed"></iframe>',
    after: '<iframe src="OTHER_SITE/reframed"></iframe>',
    proposes: "'#keep'",
    byName: true,
  },
};

/** One of each sort, for where a scenario is dear. */
export const SOME_CASES = Object.fromEntries(
  [
    'a new id',
    'a look-alike that stays',
    'two that fit',
    'an error page',
    'items',
    'an element in a frame of another site',
  ].map((name) => [name, CASES[name]]),
);

const pathOf = (name) => name.replaceAll(' ', '-');

export async function projectFor(cases, settings = '') {
  const pages = { framed: '<button id="save">Save</button>', reframed: '<button id="keep">Save</button>' };
  const models = Object.entries(cases).map(([name, { elements, collection }]) =>
    [
      `page: ${name}\nurl: /${pathOf(name)}\nelements:\n  ${elements.replace('NAME', name)}\n`,
      ...(collection ? [`collection: ${name}\n${collection}\n`] : []),
    ].join('---\n'),
  );
  const scenarios = (isBroken) =>
    Object.entries(cases).map(([name, { open = `I open the "${name}" page`, step = '"it" should be visible' }]) => {
      const steps = [open, ...[step].flat()];
      // A page has loaded, with its frames, before the last step begins. So that has nothing to wait for.
      return [name, isBroken ? steps.with(-1, `${steps.at(-1)} within 0.05 seconds`) : steps];
    });
  const folder = scratchProject({
    'spec-run.yaml': `baseUrl: ${await startSite(pages)}\ntimeout: 30s\n${settings}`,
    'pages/all.yaml': models.join('---\n'),
    'features/whole.feature': feature(Object.fromEntries(scenarios(false))),
    'features/broken.feature': feature(Object.fromEntries(scenarios(true))),
  });
  const run = async (state, file, lines = '') => {
    for (const [name, each] of Object.entries(cases)) pages[pathOf(name)] = each[state];
    const result = await specRun(folder, [`features/${file}.feature${lines}`, '--format', 'json']);
    expect(result.status, result.output).toBeLessThan(2);
    return { ...result, results: resultsIn(folder) };
  };
  return { folder, run };
}

export function proposalsIn(results) {
  return Object.fromEntries(
    Object.entries(results).map(([name, message]) => [
      name,
      message === 'passed' ? message : /The locator (.*) finds that/.exec(message)?.[1],
    ]),
  );
}

/** Passes, breaks, repairs, and passes again. */
export async function expectRepairs(cases, settings = '') {
  const { folder, run } = await projectFor(cases, settings);
  const first = await run('before', 'whole');
  expect(first.status, first.output).toBe(0);
  const broken = await run('after', 'broken');
  expect(proposalsIn(broken.results), broken.output).toEqual(
    Object.fromEntries(Object.entries(cases).map(([name, { proposes }]) => [name, proposes])),
  );
  expect(read(folder, '.spec-run/locators.json')).not.toMatch(/Leeds|Borough/);
  const mended = Object.keys(cases).filter((name) => cases[name].proposes);
  expect(repair(folder, ['--yes'])).toEqual({
    status: 0,
    output: expect.stringContaining(`Changed ${mended.length} locators.`),
  });
  const lines = read(folder, 'features/whole.feature').split('\n');
  const again = await run(
    'after',
    'whole',
    mended.map((name) => `:${lines.indexOf(`  Scenario: ${name}`) + 1}`).join(''),
  );
  expect(Object.values(again.results), read(folder, 'pages/all.yaml')).toEqual(mended.map(() => 'passed'));
  return broken.results;
}
