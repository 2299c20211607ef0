import { StepFailure, type Table, Then, type World } from 'spec-run';

/** Where the page stands still, the last look says the same however short the wait. */
const SHORT_WAIT = 150;

/**
 * The doc string holds a step, its table if it has one, and then lines that begin with "=>" for what its failure must
 * say, or with "!>" for what it must not.
 */
async function expectFailure(world: World, timeout: number, text: string): Promise<void> {
  const [step, ...lines] = text.split('\n').map((line) => line.trim());
  const after = (mark: string): string[] =>
    lines.filter((line) => line.startsWith(mark)).map((line) => line.slice(mark.length).trim());
  const rows = after('|').map((row) =>
    row
      .split('|')
      .slice(0, -1)
      .map((cell) => cell.trim()),
  );
  const docString = after('>').join('\n') || undefined;
  if (after('=>').length === 0) throw new Error('Say with "=>" what the failure must say.');
  const failure = await world.runStep(step!, { table: rows.length > 0 ? rows : undefined, docString, timeout }).then(
    () => undefined,
    (error: Error) => error,
  );
  if (!failure) throw new StepFailure(`This passed, and must fail: ${step}`);
  if (!(failure instanceof StepFailure)) throw failure;
  const said = failure.message.replace(/ \((\w+\/[\w-]+\.yaml):\d+\)/g, ' ($1)');
  const faults = [
    ...after('=>')
      .filter((words) => !said.includes(words))
      .map((words) => `It does not say: ${words}`),
    ...after('!>')
      .filter((words) => said.includes(words))
      .map((words) => `It says: ${words}`),
  ];
  if (faults.length > 0) throw new StepFailure([...faults, `${step} failed with:`, said].join('\n'));
}

Then('this fails:', { takes: 'doc string', effect: 'none' }, function (text: string) {
  return expectFailure(this, SHORT_WAIT, text);
});

Then(
  'this fails after {int} seconds:',
  { takes: 'doc string', effect: 'none' },
  function (seconds: number, text: string) {
    return expectFailure(this, seconds * 1000, text);
  },
);

/** Each row holds a step, and what its failure must say. */
Then('each of these fails:', { takes: 'table', effect: 'none', timeout: 300_000 }, async function (table: Table) {
  for (const [step, words] of table.pairs()) await expectFailure(this, SHORT_WAIT / 3, `${step}\n=> ${words}`);
});
