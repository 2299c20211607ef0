// A draft is judged by running it.
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { scratchProject, specRun, writeFiles } from '../project.js';
import { serve } from './site/server.js';

let server;
let site;
beforeAll(async () => {
  await once((server = serve(0)), 'listening');
  site = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close());

/** Scans with no project, then runs the steps on what was printed. Gives the draft's documents. */
async function runDraft(path, steps) {
  const folder = scratchProject();
  const { status, output } = await specRun(folder, ['scan', site + path]);
  expect(status, output).toBe(0);
  const documents = parseAllDocuments(output).map((document) => document.toJS());
  const visible = Object.keys(documents[0].elements)
    .filter((name) => documents[0].elements[name].collection === undefined)
    .map((name) => `* "${name}" should be visible`);
  const lines = [`* I open the "${documents[0].page}" page`, steps, ...visible];
  writeFiles(folder, {
    'spec-run.yaml': 'timeout: 60s',
    'pages/draft.yaml': output,
    'features/draft.feature': `Feature: Draft\nScenario: It works as it is\n${lines.join('\n')}`,
  });
  expect((await specRun(folder, ['check'])).output).toBe('Checked 1 scenario in 1 feature: no mistakes.\n');
  const run = await specRun(folder);
  expect(run.status, `${run.output}\n${output}`).toBe(0);
  return documents;
}

test('tables and repeated blocks become collections, with a key only where it is present and unique', async () => {
  const [page, ...collections] = await runDraft(
    '/shop',
    `* "products" should show:
       | title    | price | badge | quantity |
       | Lamp     | $9    | Sale  | 1        |
       | Backpack | $19   |       | 1        |
       | Bell     | $9    |       | 1        |
     * I click "add" of "Backpack" in "products"
     * "result" should be "Add Backpack"
     * "orders" should have 2 items
     * "total" of "A-17" in "orders" should be "$5"
     * I click "cancel" of "A-18" in "orders"
     * "result" should be "Cancel A-18"
     * I click "edit" of "A-17" in "orders"
     * "result" should be "Edit A-17"
     * "nickname" of "Anne / Byron" in "people" should be "Bell"
     * "amount" of item 2 in "payments" should be "7.00"
     * "returns" should be empty
     * "tickets" should include "t2"
     * I click "bin" of "ink" in "parcels"
     * "stops" of "Alps" in "trips" should include "Chur"
     * "stops" of "Jura" in "trips" should have 1 item
     * "children" of "lib" in "children" of "src" in "folders" should include "a.js"
     * "folders" should have 2 items
     * "log" should include "Line number 30"
     * "cart" in "header" should be "Cart (3)"`,
  );
  const keys = collections.map(({ collection, key }) => [collection.replace(`${page.page} `, ''), key]);
  expect(Object.fromEntries(keys)).toEqual({
    products: 'title',
    orders: 'order no',
    people: ['first', 'last'],
    payments: undefined,
    returns: undefined,
    tickets: 'id',
    parcels: 'sku',
    trips: 'title',
    stops: 'name',
    folders: 'name',
    log: 'name',
  });
  expect(page.elements.header.elements.cart).toBe('a[href="/cart"]');
  expect(JSON.stringify([page, collections])).not.toMatch(/nth-|css-1x9k2|\.odd|#p-\d|spinner|error/);
});

test('fields get the names that a person sees, also in frames and shadow roots, and a form is no collection', async () => {
  const [page, ...collections] = await runDraft(
    '/checkout',
    `* I type "Elm" into "street" in "delivery"
     * "street" in "billing" should be empty
     * I fill in:
       | phone   | 123  |
       | country | Chad |
       | speed   | Fast |
       | größe   | 9    |
       | null    | 0    |
       | cost    | 5    |
       | search  | tent |
     * I click "search button"
     * I click "pay now"
     * "result" should be "Paid"
     * I check "wrap it" in "gift box"
     * I type "Ring twice" into "note" in "notes"
     * I type "4242" into "card number" in "card"`,
  );
  expect(collections).toEqual([]);
  expect(page.title).toBeUndefined();
  expect(page.elements).toMatchObject({
    'pay now': { testid: 'pay' },
    'search button': { role: 'button', name: 'Search' },
    billing: { role: 'group', name: 'Billing', elements: { town: { label: 'Town' } } },
  });
});

test('a grid that draws only some of its rows is one virtual list', async () => {
  const [, ...collections] = await runDraft('/grid', '* "staff" should have 40 items');
  expect(collections).toMatchObject([{ key: 'name', scroll: true }]);
});

test('what has no good name of its own is named by the words around it', async () => {
  const [page, , shelves] = await runDraft(
    '/member/Ada',
    `* "member of" should include "Night owls"
     * "past loans list" should include "Kim"
     * "slip" of "Emma" in "past loans list" should be visible
     * "type" of "school" in "cards" should be "SPARE"`,
  );
  expect(Object.keys(page.elements).join(', ')).toBe(
    'go, heading, back, member of, shelves, hide bots, hide guests, lend, lend until, tag filter, portrait file, branch, ' +
      'pin field 1, pin field 2, quantity, everywhere, rights go, fines warning, past loans list, cards, last modified',
  );
  expect(page.elements['rights go']).toEqual({ xpath: './/button[normalize-space()="Go"]' });
  expect(shelves.elements).toEqual({ name: 'a' });
  expect(JSON.stringify(page.elements)).not.toMatch(/\/Ada|"Ada|Readers|nth-of-type/);
});
