import { expect, test } from 'vitest';
import { copyProject, verdictsIn } from '../delays/projects.js';
import { scratchProject, specRun } from '../project.js';

/** Each browser has a test file of its own, so that they can run side by side. */
export function testSpecsIn(browser, { only, least = 250, workers = '2' } = {}) {
  test(`the specs pass in ${browser}`, { timeout: 1_500_000 }, async () => {
    const folder = scratchProject();
    copyProject('specs', folder);
    const tags = `not @not-${browser}${only ? ` and ${only}` : ''}`;
    const args = ['--format', 'json', '--workers', workers, '--browser', browser, '--tags', tags];
    const { status, output } = await specRun(folder, args);
    expect(status, output).toBe(0);
    expect(verdictsIn(folder).length).toBeGreaterThan(least);
  });
}
