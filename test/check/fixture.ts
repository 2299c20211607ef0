// A small correct project, for tests to break in one way each.
import { expect } from 'vitest';
import { scratchProject } from '../project.js';
import { Workspace } from '../../src/workspace/workspace.js';

export const SETTINGS = `baseUrl: http://127.0.0.1:3000
profiles:
  phone: { viewport: 375x667 }
database: { url: "sqlite:shop.db", disposable: true }
`;

export const SHOP = `page: Login
url: /login
elements:
  username: "#user"
  sign in: { role: button, name: Sign in, opens: Cart }
  help: { text: Help, opens: Help, newTab: true }
  heading: h1
---
page: Cart
url: /cart
elements:
  total: .total
  header: { component: Site header }
  lines: { collection: Cart lines }
  results: { collection: Results }
  people: { collection: People }
---
page: Help
elements: { topic: h2 }
---
page: Order
url: /orders/{id}
---
component: Site header
css: header
elements: { search: input }
---
collection: Cart lines
item: tr
key: name
elements:
  name: .name
  remove: button
  price: { css: .price, elements: { net: .net } }
---
collection: Results
item: li
elements: { title: h3 }
---
collection: People
item: tr
key: [first, last]
elements: { first: .first, last: .last }
---
dataset: Customers
tables:
  customers:
    - { _as: alice, name: Alice }
`;

/** The first step stands on line 3. */
export const scenario = (...steps) =>
  `Feature: F\n  Scenario: S\n${steps.map((step) => (/^\s*(\||""")/.test(step) ? `      ${step}` : `    * ${step}`)).join('\n')}\n`;

export function checked(files, options = {}) {
  const cwd = scratchProject({ 'spec-run.yaml': SETTINGS, 'pages/shop.yaml': SHOP, ...files });
  return new Workspace({ cwd, ...options }).check();
}

const described = ({ source: { file, line, column }, cause, fix = '' }) => `${file}:${line}:${column} ${cause} ${fix}`;

export async function found(files, severity = 'error', options = {}) {
  const { diagnostics } = await checked(files, options);
  return diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(described);
}

/** There is one error, and it holds each of the parts. */
export async function expectOneError(files, ...parts) {
  const errors = await found(files);
  expect(errors).toHaveLength(1);
  for (const part of parts) expect(errors[0]).toContain(part);
}
