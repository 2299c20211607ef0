import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { scratchProject, specRun } from '../project.js';
import { serve } from './site/server.js';

let server;
beforeAll(() => once((server = serve(0)), 'listening'));
afterAll(() => server.close());

function project(page, encoding = 'utf8') {
  const folder = scratchProject({
    'spec-run.yaml': `baseUrl: http://127.0.0.1:${server.address().port}\ntimeout: 60s`,
  });
  mkdirSync(join(folder, 'pages'));
  writeFileSync(join(folder, 'pages/a.yaml'), page, encoding);
  return { folder, read: () => readFileSync(join(folder, 'pages/a.yaml'), encoding) };
}

const WRITTEN = `\ufeff# Ours
page: Articles
url: /office/{what}
elements:
    bar: {component: Bar}   # shared
    help: 'main > button'
    gone: "#gone"

    list:
        css: table
        collection: Rows
---
collection: Rows
item: "tbody tr:has(a)"
key: headline
elements: { headline: .row-title, bin: button }
---
component: Bar
css: header
elements:
  me: a:nth-of-type(3)`.replaceAll('\n', '\r\n');

test('--update adds only what no locator finds, changes nothing that was written, and nothing at all the second time', async () => {
  const { folder, read } = project(WRITTEN, 'utf16le');
  const { status, output } = await specRun(folder, ['scan', '/office/posts', '--update']);
  expect(status, output).toBe(0);
  expect(output).toContain('left as they are:\n  pages/a.yaml:7  "gone" found nothing (css: #gone)\n');
  const updated = read();
  const [page, rows, bar] = parseAllDocuments(updated).map((document) => Object.keys(document.toJS().elements));
  expect(page).toEqual(['bar', 'help', 'gone', 'list', 'search', 'help button', 'heading', 'report', 'select all']);
  expect(rows).toEqual(['headline', 'bin', 'author', 'select', 'edit']);
  expect(bar).toEqual(['me', 'posts', 'people', 'inbox', 'log out']);
  const lines = WRITTEN.split('\r\n').filter((line) => !line.includes('headline: '));
  expect(updated.split('\r\n').filter((line) => lines.includes(line))).toEqual(lines);
  expect(updated).not.toMatch(/[^\r]\n/);
  expect((await specRun(folder, ['check'])).status).toBe(0);

  const again = await specRun(folder, ['scan', '/office/posts', '--update', 'pages/a.yaml']);
  expect(again.output).toContain('nothing was added');
  expect(read()).toBe(updated);
});

test('--update adds to frames of any origin and to groups, and drafts a new collection at the end of the file', async () => {
  const { folder, read } = project(`page: Pay
url: /checkout
elements:
  payment: { frame: "#card", elements: { old: .old } }
  first:
    css: fieldset:first-of-type
    elements:
      road: { label: Street }
---
page: Staff
url: /office/people
`);
  const { output } = await specRun(folder, ['scan', '/checkout', '/office/people', '--update']);
  expect(output).toContain('"old" in "payment" found nothing');
  const [pay, staff, ...collections] = parseAllDocuments(read()).map((document) => document.toJS());
  expect(pay.elements.payment.elements).toEqual({ old: '.old', 'card number': { label: 'Card number' } });
  expect(pay.elements.first.elements).toEqual({ road: { label: 'Street' }, town: { label: 'Town' } });
  expect(pay.elements.delivery.elements.street).toEqual({ label: 'Street' });
  expect(collections.map(({ collection }) => collection)).toContain(staff.elements.teams.collection);
  expect((await specRun(folder, ['check'])).status).toBe(0);
});

test.each([
  ['page: A\nurl: /account', ['/account'], 1, 'seems to ask to sign in'],
  ['page: A\nurl: /a', ['/office/posts'], 2, 'No page has the address'],
  ['page: A\nurl: /office/posts\nelements: [', ['pages/a.yaml'], 2, 'Correct this first'],
  ['page: A', ['/', '--name', 'B'], 2, 'There is no page "B"'],
])('%j is left as it is by --update %j', async (page, args, status, cause) => {
  const { folder, read } = project(page);
  expect(await specRun(folder, ['scan', '--update', ...args])).toEqual({
    status,
    output: expect.stringContaining(cause),
  });
  expect(read()).toBe(page);
});
