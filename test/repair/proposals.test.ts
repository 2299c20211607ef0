import { expect, test } from 'vitest';
import { expectRepairs, SOME_CASES } from './cases.js';

test('a failure proposes the element that was meant, and nothing where that is gone or in doubt', async () => {
  const results = await expectRepairs(SOME_CASES);
  expect(results['a new id']).toMatch(
    /^"it" is not on the page\.\nNothing matches css: #save \(pages\/all\.yaml:4\)\.\n(.*\n)?Going by what was there when it last passed, "it" most likely means the button "Save"\.\nThe locator '#save-profile' finds that\. To review this change, run: spec-run repair\nWaited /,
  );
});
