import { expect, test } from 'vitest';
import { copyProject, verdictsIn } from '../delays/projects.js';
import { scratchProject, specRun } from '../project.js';

/**
 * Each browser has a test file of its own, so that they can run side by side. test/delays runs every spec in Chromium.
 * Here each browser takes every sixth one, which is its `shard`, except under `npm run test:all`.
 */
export function testSpecsIn(browser, shard) {
  test(`the specs pass in ${browser}`, { timeout: 1_500_000 }, async () => {
    const folder = scratchProject();
    copyProject('specs', folder);
    const args = ['--format', 'json', '--workers', '2', '--browser', browser, '--tags', `not @not-${browser}`];
    const share = process.env.ALL_TESTS ? [] : ['--shard', `${shard}/6`];
    const { status, output } = await specRun(folder, [...args, ...share]);
    expect(status, output.replace(/^ +✓.*\n/gm, '')).toBe(0);
    expect(verdictsIn(folder).length).toBeGreaterThan(process.env.ALL_TESTS ? 250 : 45);
  });
}
