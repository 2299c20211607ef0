import { browserSteps, POLARITIES } from './define.js';

const step = browserSteps('Dialogs, tabs and users');

step(
  'the dialog should say {string}',
  'Waits for an alert, a confirmation or a prompt, and compares its whole text.',
  'Then the dialog should say "Delete it?"',
  ({ browser }, text: string) => browser.dialogShouldSay(text),
);

for (const { should, not } of POLARITIES) {
  step(
    `the dialog ${should} contain {string}`,
    'Checks part of its text. For a dialog that is drawn in the page, write: the "Delete order" dialog.',
    `Then the dialog ${should} contain "Delete"`,
    ({ browser }, part: string) => browser.dialogShouldSay(part, { not, part: true }),
    { overridable: true },
  );
}

step(
  'I accept the dialog',
  'Its OK button, or "Leave" where the page asks whether to leave.',
  'When I accept the dialog',
  ({ browser }) => browser.acceptDialog(),
);

step(
  'I dismiss the dialog',
  'Its Cancel button.',
  'When I dismiss the dialog',
  ({ browser }) => browser.dismissDialog(),
  { effect: 'dismisses dialog' },
);

step(
  'I answer the dialog with {string}',
  'Types into a prompt, and accepts it.',
  'When I answer the dialog with "Ada"',
  ({ browser }, answer: string) => browser.acceptDialog(answer),
);

step(
  'I switch to the {page} page',
  'Waits for a tab or window that shows this page, and goes on there.',
  'When I switch to the "Help" page',
  ({ browser }, page: string) => browser.switchTo(page),
  { effect: 'switches tab' },
);

step(
  'I close the tab',
  'Closes it, and goes on in the tab before.',
  'When I close the tab',
  ({ browser }) => browser.closeTab(),
  { effect: 'closes tab' },
);

step(
  'I act as {string}',
  'Goes on as this user, who has cookies, storage and tabs apart from all others.',
  'Given I act as "Alice"',
  ({ browser }, user: string) => browser.actAs(user),
  { effect: 'changes user', uses: [] },
);

step(
  'I act as {string} on {string}',
  'The same, with one of the profiles in spec-run.yaml.',
  'Given I act as "Bob" on "phone"',
  ({ browser }, user: string, profile: string) => browser.actAs(user, profile),
  { effect: 'changes user', uses: [] },
);
