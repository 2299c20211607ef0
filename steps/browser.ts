import { browserSteps, POLARITIES } from './define.js';

const step = browserSteps('The window, cookies and the clipboard', { overridable: true });

step(
  'I resize the window to {int}x{int}',
  "Sets the width and height of the page's own area, for the current tab.",
  'When I resize the window to 375x667',
  ({ browser }, width: number, height: number) => browser.resize(width, height),
);

step(
  'I take a screenshot',
  'Puts a picture of the window in the report, once the page has answered.',
  'When I take a screenshot',
  async ({ browser, attach }) => attach(await browser.screenshot(), 'image/png', 'Screenshot'),
);

step(
  'I set the cookie {string} to {string}',
  'Sets it for the site that is open, or else for baseUrl. The site gets it with the next request.',
  'Given I set the cookie "plan" to "gold"',
  ({ browser }, name: string, value: string) => browser.setCookie(name, value),
);

for (const { should, not } of POLARITIES) {
  step(
    `the cookie {string} ${should} be {string}`,
    'Compares a cookie that the site would be sent, even one that its scripts cannot read.',
    `Then the cookie "plan" ${should} be "gold"`,
    ({ browser }, name: string, value: string) => browser.shouldHaveCookie(name, value, { not }),
  );

  step(
    `the cookie {string} ${should} exist`,
    'Looks for a cookie, whatever its value.',
    `Then the cookie "session" ${should} exist`,
    ({ browser }, name: string) => browser.shouldHaveCookie(name, undefined, { not }),
  );
}

step('I clear the cookies', "Deletes all the current user's cookies.", 'When I clear the cookies', ({ browser }) =>
  browser.clearCookies(),
);

for (const verb of ['be', 'contain']) {
  step(
    `the clipboard should ${verb} {string}`,
    'Reads the text that has been copied in this scenario.',
    `Then the clipboard should ${verb} "SPRING"`,
    ({ browser }, text: string) => browser.shouldHaveInClipboard(text, { part: verb === 'contain' }),
    { uses: ['browser', 'clipboard'] },
  );
}
