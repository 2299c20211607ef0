import { stepsWith } from '../capabilities/capability.js';
import type { StepDefinition, StepOptions } from '../vocabulary/definition.js';
import type { Table } from '../vocabulary/table.js';
import type { DownloadChecks } from './download-checks.js';
import type { TableCheck } from './table-check.js';

const step = stepsWith<{ downloadChecks: DownloadChecks }>();
const shared: StepOptions = { topic: 'Downloads', uses: ['browser'] };
const ROWS = '\n  | Product  | Total  |\n  | Backpack | $59.80 |';

const TABLE_CHECKS: [ending: string, check: TableCheck, summary: string][] = [
  ['should show:', 'same', 'has exactly these rows, in this order. Other columns may be there.'],
  ['should show, in any order:', 'any', 'has exactly these rows.'],
  ['should include:', 'subset', 'has these rows, and maybe others.'],
  ['should not include:', 'none', 'has none of these rows.'],
];

function textStep(not: boolean, ignoreCase: boolean): StepDefinition {
  const [should, ending] = [not ? 'should not' : 'should', ignoreCase ? ' ignoring case' : ''];
  const summary = not
    ? 'The words are not in a text file, a PDF or an xlsx workbook. A file that cannot be read whole fails.'
    : 'Checks part of a text file, a PDF or an xlsx workbook.';
  return step(
    `the downloaded file {string} ${should} contain {string}${ending}`,
    {
      ...shared,
      ...(not || ignoreCase ? { overridable: true, effect: 'searches download' } : { effect: 'none' }),
      summary: ignoreCase ? 'The same, whatever its capitals.' : summary,
      example: `Then the downloaded file "invoice-*.pdf" ${should} contain "Backpack"${ending}`,
    },
    function (name: string, part: string) {
      return this.downloadChecks.expectText(name, part, { not, ignoreCase });
    },
  );
}

function tableSteps([ending, check, summary]: (typeof TABLE_CHECKS)[number]): StepDefinition[] {
  const effect = check === 'subset' || check === 'none' ? 'searches downloaded table' : 'compares downloaded table';
  const options: StepOptions = { ...shared, overridable: true, takes: 'table', effect };
  return [
    step(
      `the downloaded file {string} ${ending}`,
      {
        ...options,
        summary: `A CSV file or an xlsx workbook ${summary}`,
        example: `Then the downloaded file "orders.csv" ${ending}${ROWS}`,
      },
      function (name: string, table: Table) {
        return this.downloadChecks.expectTable(name, table, check);
      },
    ),
    step(
      `the sheet {string} of the downloaded file {string} ${ending}`,
      {
        ...options,
        summary: 'The same, for one sheet of a workbook.',
        example: `Then the sheet "May" of the downloaded file "orders.xlsx" ${ending}${ROWS}`,
      },
      function (sheet: string, name: string, table: Table) {
        return this.downloadChecks.expectTable(name, table, check, sheet);
      },
    ),
  ];
}

export const DOWNLOAD_STEPS = [
  step(
    'the file {string} should be downloaded',
    {
      ...shared,
      effect: 'none',
      summary: 'Waits until a file of that name has arrived whole, in this scenario. A * stands for any characters.',
      example: 'Then the file "orders-*.csv" should be downloaded',
    },
    function (name: string) {
      return this.browser.expectDownload(name);
    },
  ),
  ...[false, true].flatMap((not) => [textStep(not, false), textStep(not, true)]),
  ...TABLE_CHECKS.flatMap(tableSteps),
];
