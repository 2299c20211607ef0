import { expect, test } from 'vitest';
import { copyProject, verdictsIn } from '../delays/projects.js';
import { scratchProject, specRun } from '../project.js';

/** Each browser has a test file of its own, so that they can run side by side. test/delays runs the specs in Chromium. */
export function testSpecsIn(browser, env) {
  test(`the specs pass in ${browser}`, { timeout: 1_500_000 }, async () => {
    const folder = scratchProject();
    copyProject('specs', folder);
    const args = ['--format', 'json', '--workers', '2', '--browser', browser, '--tags', `not @not-${browser}`];
    const { status, output } = await specRun(folder, args, env);
    expect(status, output).toBe(0);
    expect(verdictsIn(folder).length).toBeGreaterThan(250);
  });
}
