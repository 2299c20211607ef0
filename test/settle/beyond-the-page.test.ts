import { expect, test } from 'vitest';
import { specRun } from '../project.js';
import { messagesIn } from '../run/fixture.js';
import { DATABASE, DESK, project, run } from './fixture.js';

const SAVE = [DESK, 'I click "save"'];
const LATE_ROW = '\n      | text |\n      | late |';
const EMPTY = 'the "notes" table should have 0 rows within 1 second';

const WRONG = {
  unchanged: [...SAVE, 'the database should be unchanged within 1 second'],
  count: [...SAVE, EMPTY],
  absent: [...SAVE, `the "notes" table should not include within 1 second:${LATE_ROW}`],
  query: [
    ...SAVE,
    'I query:\n      """\n      select count(*) from notes\n      """',
    'the result should be "0" within 1 second',
  ],
  'another user': [...SAVE, 'I act as "Bob"', EMPTY],
  'a pop-up': [DESK, 'I click "popup"', EMPTY],
  'a form that is sent to a frame': [DESK, 'I click "post"', EMPTY],
  'a new tab': [DESK, 'I click "link"', EMPTY],
};

test.for(['chrome', 'firefox'])('database checks wait for any user and any tab, in %s', async (browser) => {
  const { results } = await run(WRONG, { settings: DATABASE, timeout: '20s', args: ['--browser', browser] });
  for (const [name, result] of Object.entries(results)) expect(result, name).toMatch(/notes: 1 added|"notes"|"0"/);
});

test('with settle: false, a check of the database is judged at once', async () => {
  const { results } = await run({ unchanged: WRONG.unchanged }, { settings: `${DATABASE}\nsettle: false` });
  expect(results).toEqual({ unchanged: 'passed' });
});

test('a row that arrives while the request is still open is seen at once', async () => {
  const steps = [DESK, 'I click "queue"', `the "notes" table should include:${LATE_ROW}`, 'I click "nothing"'];
  const { status, output, folder } = await run(
    { steps },
    { settings: DATABASE, timeout: '4s', args: ['--format', 'message'] },
  );
  expect(status, output).toBe(0);
  expect(attachmentsIn(folder, 'Warning').map(([step]) => step)).toEqual(['I click "nothing"']);
});

test('the rollback comes after the last answer, and after a write that the page makes by itself', async () => {
  // The page's load takes long enough for a stray write to arrive.
  const clean = ['I go to "/desk.html?delay=1500"', EMPTY];
  const autosave = ['I go to "/desk.html?autosaves"', 'I should be on the "Desk" page', '"error" should be visible'];
  const { status, output } = await run({ a: SAVE, b: clean, c: autosave, d: clean }, { settings: DATABASE });
  expect(status, output).toBe(0);
});

test("one user's page is opened after the answer to another's action", async () => {
  const { status, output } = await run({
    a: [DESK, 'I click "edit"', 'I act as "Bob"', DESK, '"note" should be "new"'],
  });
  expect(status, output).toBe(0);
});

test.for(['chrome', 'firefox'])('the report lists the requests that each step set off, in %s', async (browser) => {
  const steps = [DESK, 'I click "edit"', 'I click "nothing"', 'I click "again"'];
  const { folder } = await run({ steps }, { args: ['--format', 'message', '--browser', browser] });
  expect(attachmentsIn(folder, 'Requests').map(([step, body]) => [step, body.replace(/ {2}[\d.]+m?s$/gm, '')])).toEqual(
    [
      [DESK, 'GET /desk.html  200'],
      ['I click "edit"', 'GET /note?delay=500&to=new  200\nPUT /ok  200'],
      ['I click "again"', 'GET /desk.html?again  200'],
    ],
  );
});

test.for(['/desk.html?slow', '/blank.html'])('a scan of %s waits for what comes late', async (path) => {
  const { output } = await specRun(project({}, { timeout: '20s' }), ['scan', path]);
  expect(output).toContain('latecomer: { role: button, name: Latecomer }');
});

function attachmentsIn(folder, name) {
  const messages = messagesIn(folder);
  const { steps } = messages.find(({ pickle }) => pickle).pickle;
  const { testSteps } = messages.find(({ testCase }) => testCase).testCase;
  const textOf = (id) => steps.find((step) => step.id === testSteps.find((each) => each.id === id).pickleStepId)?.text;
  return messages.flatMap(({ attachment }) =>
    attachment?.fileName === name ? [[textOf(attachment.testStepId), attachment.body]] : [],
  );
}
