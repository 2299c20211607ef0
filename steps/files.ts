import type { Table, Target } from '../src/index.js';
import { browserSteps } from './define.js';

const step = browserSteps('Uploads and downloads');

step(
  'I upload {string} to {target}',
  'Gives a file to a file field, even a hidden one, to a button or link that opens the file chooser, or to a drop zone. Its path starts from the folder of spec-run.yaml.',
  'When I upload "files/photo.png" to "picture"',
  ({ browser }, file: string, target: Target) => browser.element(target).upload(file),
  { effect: 'uploads', everyItem: true },
);

step(
  'I upload to {target}:',
  'Chooses several files at once, one a row.',
  'When I upload to "pictures":\n  | files/front.png |\n  | files/back.png  |',
  ({ browser }, target: Target, table: Table) => browser.element(target).upload(...table.raw().flat()),
  { effect: 'uploads', takes: 'table', everyItem: true },
);

step(
  'the file {string} should be downloaded',
  'Waits until a file of that name has arrived whole, in this scenario.',
  'Then the file "orders.csv" should be downloaded',
  ({ browser }, name: string) => browser.expectDownload(name),
);

step(
  'the downloaded file {string} should contain {string}',
  'Checks part of a text file.',
  'Then the downloaded file "orders.csv" should contain "Backpack"',
  ({ browser }, name: string, part: string) => browser.expectDownload(name, part),
);
