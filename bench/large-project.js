// A project of many features, with four scenarios each. It is removed when the process ends.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PAGES = 50;

const model = (page) => `page: Shop ${page}
url: /shop/${page}
ready: search
elements:
  search: { label: Search }
  go: { role: button, name: Go }
  total: "#total > span:first-child"
  note: { xpath: "//p[@class='note']" }
  lines: { css: "#lines", collection: Lines ${page} }
---
collection: Lines ${page}
item: tbody tr
key: name
elements: { name: .name, quantity: input, remove: { role: button, name: Remove } }
`;

// Texts differ from feature to feature, so that remembering a match cannot stand in for making it.
const feature = (number) => `Feature: Shopping ${number}
  Background:
    Given I open the "Shop ${number % PAGES}" page

  Scenario: Searching
    When I type "thing ${number}" into "search"
    And I click "go"
    Then "total" should be "${number}.00"
    And "lines" should show:
      | name | quantity |
      | Item ${number} | 1 |

  Scenario: Removing
    When I type "${number}" into "quantity" of "Item ${number}" in "lines"
    And I click "remove" of "Item ${number}" in "lines"
    Then "lines" should have ${number} items
    And "note" should be "Removed ${number}"

  Scenario Outline: Totals
    When I type "<text> ${number}" into "search"
    And I click "go"
    Then "total" should be "<total> ${number}"
    Examples:
      | text | total |
      | a    | 1     |
      | b    | 2     |
`;

export function largeProject(features) {
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const name of ['pages', 'features']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'spec-run.yaml'), 'baseUrl: http://127.0.0.1:3000\n');
  for (let page = 0; page < PAGES; page++) writeFileSync(join(folder, `pages/${page}.yaml`), model(page));
  for (let number = 0; number < features; number++)
    writeFileSync(join(folder, `features/${number}.feature`), feature(number));

  return folder;
}
