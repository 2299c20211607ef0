// Several pages at once, drafts that outlive today's data, and pages that give nothing to draft.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchProject, specRun, writeFiles } from '../project.js';
import { serve } from './site/server.js';

let server;
beforeAll(() => once((server = serve(0)), 'listening'));
afterAll(() => server.close());

const project = (files = {}, timeout = '60s') =>
  scratchProject({
    'spec-run.yaml': `baseUrl: http://127.0.0.1:${server.address().port}\ntimeout: ${timeout}`,
    ...files,
  });

test('what pages share is drafted once, and the drafts hold for another user on another day', async () => {
  const folder = project();
  const scan = await specRun(folder, ['scan', '/office/posts', '/office/people', '--out', 'pages']);
  expect(scan.status, scan.output).toBe(0);
  const [pages, components] = ['pages', 'components'].map((name) =>
    readdirSync(join(folder, name)).map((file) => readFileSync(join(folder, name, file), 'utf8')),
  );
  expect(components.map((text) => text.split('\n')[0])).toEqual(['component: Header', 'component: Site']);
  expect(pages.join()).not.toMatch(/Inbox|Search/);
  expect([pages, components].join().replace(/^#.*|nth-of-type\(\d\)|h1/gm, '')).not.toMatch(/Ada|King|March|\d/);
  writeFiles(folder, {
    'features/later.feature': `Feature: Later
      Scenario: The keys are the items' own names
        * I open the "Posts" page
        * "posts" should show:
          | title         |
          | Hello world   |
          | Spring sale   |
          | Opening hours |
        * I hover over "Spring sale" in "posts"
        * "edit" of "Spring sale" in "posts" should be visible
        * I open the "People" page
        * "role" of "Cal Moor" in "people" should be "Editor"
        * "team" of "Red" in "teams" should be "Red"
        * I click "remove" of "Dust" in "chores"
        * "chores" should not include "Dust Remove"
        * I set the cookie "day" to "2"
        * I open the "Posts" page
        * "user" in "header" should be "Bea"
        * "inbox" in "header" should be "Inbox (12)"
        * "log out" in "header" should be "Log out Bea"
        * "export posts" should be "Export 12 posts"
        * "report" should be "Report of 6 April 2031"
        * "search" in "site" should be empty
        * I click "trash" of "Hello world" in "posts"
        * "posts" should have 2 items`,
  });
  const run = await specRun(folder);
  expect(run.status, run.output + pages.join('')).toBe(0);
});

test("the project's component is used where the page has it, and its names are not taken again", async () => {
  const folder = project({
    'components/top.yaml': `
      component: Top bar
      css: header
      elements: { people: { role: link, name: Posts }, staff: { role: link, name: People } }`,
    'components/other.yaml': `
      component: Other bar
      css: main
      elements: { a: .a, b: .b, title: h1 }`,
  });
  const { output } = await specRun(folder, ['scan', '/office/people']);
  expect(output).toMatch(/ {2}top bar:\n {4}component: Top bar\n {4}elements:\n {6}inbox: /);
  expect(output).not.toMatch(/name: (Posts|People)|Other bar|^component:/m);
});

test('content that comes late under a menu is waited for', async () => {
  expect((await specRun(project(), ['scan', '/late'])).output).toContain('save: { role: button, name: Save }');
});

test.each([
  [['/canvas'], 'draws on a canvas'],
  [['/closed'], 'closed shadow root'],
  [['/spinning'], 'still blank or loading', '3s'],
  [['/words'], 'only plain text'],
  [['/nowhere'], 'status 404'],
  [['/account', '/shop'], /sent on to \S+\/login, which seems to ask to sign in/],
])('scan %j fails with its cause, and writes nothing', async (addresses, cause, timeout = undefined) => {
  const folder = project({}, timeout);
  const { status, output } = await specRun(folder, ['scan', ...addresses, '--out', 'pages/new.yaml']);
  expect(output).toMatch(cause);
  expect(status).toBe(1);
  expect(existsSync(join(folder, 'pages'))).toBe(false);
});

test("a component's button that has a namesake in the page's content does not stand for that one", async () => {
  const site = 'component: Site\nelements:\n  go: { role: button, name: Go }\n  foot: "#foot"\n  back: "#trail a"';
  const { output } = await specRun(project({ 'components/site.yaml': site }), ['scan', '/member/Ada']);
  expect(output).toContain('component: Site');
  expect(output).toMatch(/^ {2}go: .*normalize-space/m);
});
