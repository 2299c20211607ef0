import type { Table, Target } from '../src/index.js';
import { browserSteps } from './define.js';

const step = browserSteps('Uploads');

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
