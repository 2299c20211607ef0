import { stepsWith } from '../capabilities/capability.js';
import { StepFailure } from '../common/errors.js';
import { type Target, toTarget } from '../model/target.js';
import type { StepDefinition, StepOptions } from '../vocabulary/definition.js';
import type { Table } from '../vocabulary/table.js';

export interface PictureCheck {
  name: string;
  /** Left out, the whole page. */
  target?: Target;
  ignored: Target[];
}

export interface PictureChecks {
  expect(check: PictureCheck): Promise<void>;
}

export const ONE_COLUMN = 'This table needs one column, with an element in each row, and no heading.';

const step = stepsWith<{ pictures: PictureChecks }>();

const SUBJECTS = [
  {
    wording: '{target}',
    example: 'Then "receipt" should look like "receipt"',
    summary: 'Compares the whole element with the picture that "spec-run approve" has accepted under that name.',
    effect: 'pictures element',
  },
  {
    wording: 'the page',
    example: 'Then the page should look like "cart"',
    summary: 'Compares the whole page, from its top to its bottom, with the approved picture of that name.',
    effect: 'pictures page',
  },
];

function targetsIn(table: Table): Target[] {
  const rows = table.raw();
  if (rows.some((row) => row.length !== 1)) throw new StepFailure(ONE_COLUMN);
  return rows.map(([name]) => toTarget(name!));
}

export const PICTURE_STEPS = SUBJECTS.flatMap(({ wording, example, summary, effect }) => {
  const form = <Last>(ending: string, options: StepOptions, ignoredIn: (last: Last) => Target[]): StepDefinition =>
    step(
      `${wording} should look like {string}${ending}`,
      { topic: 'Pictures', uses: ['browser'], overridable: true, effect, ...options },
      function (...given: unknown[]) {
        const [target, name, last] = (wording === 'the page' ? [undefined, ...given] : given) as [Target, string, Last];
        return this.pictures.expect({ name, target, ignored: ignoredIn(last) });
      },
    );
  return [
    form('', { summary, example }, () => []),
    form(
      '(,) ignoring {target}',
      {
        summary: 'The same, with one element left out, or one of every item.',
        example: `${example} ignoring "date"`,
        everyItem: true,
      },
      (target: Target) => [target],
    ),
    form(
      '(,) ignoring these:',
      {
        summary: 'The same, with the elements in the table left out.',
        example: `${example} ignoring these:\n  | date         |\n  | order number |`,
        takes: 'table',
      },
      targetsIn,
    ),
  ];
});
