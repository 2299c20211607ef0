import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatDiagnostics } from '../../src/check/format-diagnostics.js';
import { scratchProject } from '../project.js';
import { SETTINGS, SHOP } from './fixture.js';
import { Workspace } from '../../src/workspace/workspace.js';

const FILES = {
  'spec-run.yaml': `${SETTINGS}app: { command: a, env: { PORT: "\${port}" } }\nbrowser:\n  capabilities: { a: [1] }\ngrid: { port: 4444 }\nenvironments:\n  a: { timeout: 1s }\n`,
  'pages/shop.yaml': SHOP,
  'flows/more.yaml': `flow: I sign in as {user}
steps:
  - I open the "Login" page
  - I fill in:
      - [username, "\${user}"]
  - |
    I query:
      """
      select 1
      """
---
detector: Gone
when: { status: [404], element: { anyOf: [a, { xpath: //b }] } }
elements: &own { ok: a }
recover: [I click "ok"]
---
dataset: Stock
include: [Customers]
defaults: { t: { a: { b: 1 } } }
tables: { t: { file: more.yaml, decimal: "," }, u: [{ a: "\${alice.id}" }] }
`,
  'features/a.feature': `@allow:Gone
Feature: F
  Background:
    Given I sign in as "ada"
  Rule: R
  Scenario Outline: S
    When I click "sign in"
    Then "lines" should show:
      | name | "net" of "price" |
      | <a>  | \${any}           |
    And I add to the "t" table:
      | _as |
      | bob |
    And I run the SQL:
      """
      select \${bob.id}
      """
    Examples:
      | a |
      | 1 |
`,
};

const PIECES = [
  '',
  '',
  '\n',
  '\n  ',
  '\t',
  ' ',
  ':',
  ': ',
  '- ',
  '? ',
  '#',
  '"',
  "'",
  '“',
  '{',
  '}',
  '[',
  ']',
  '[]',
  '{}',
  ',',
  '|',
  '>',
  '*own',
  '&a ',
  '!',
  '<<: ',
  '${',
  '~',
  '---\n',
  '"""',
  '@',
  '\\',
  '%',
];

it('however a file is mangled, the check ends with mistakes that point into the project', async () => {
  const cwd = scratchProject(FILES);
  const edit = fc.record({
    at: fc.integer({ min: 0, max: 999 }),
    cut: fc.constantFrom(0, 0, 1, 3, 12, 'line'),
    put: fc.constantFrom(...PIECES),
  });
  const apply = (text, { at, cut, put }) => {
    const start = Math.floor((text.length * at) / 1000);
    return (
      text.slice(0, start) + put + (cut === 'line' ? text.slice(start).replace(/.*/, '') : text.slice(start + cut))
    );
  };
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(FILES)),
    fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }),
    async (path, edits) => {
      for (const [name, text] of Object.entries(FILES))
        writeFileSync(join(cwd, name), name === path ? edits.reduce(apply, text) : text);
      const { diagnostics } = await new Workspace({ cwd }).check();
      for (const { source } of diagnostics)
        expect([source.file in FILES, source.line > 0, source.column > 0]).toEqual([true, true, true]);
      expect(formatDiagnostics(diagnostics, cwd)).not.toMatch(/undefined|\[object/);
    },
  );
  await fc.assert(property, { seed: 20_311, numRuns: 150 });
});
