import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { copyProject } from '../delays/projects.js';
import { descendantsOf } from '../processes.js';
import { LIGHT_WEBKIT, scratchProject, startSpecRun, writeFiles } from '../project.js';

const ROUND = `
    Given I open the "Answer" page
    Then this fails after 1 seconds:
      """
      I click "sign in" in "ways" and stay on the page
      => This is not the "Answer" page
      """`;

test("in WebKit, a page is seen to leave even while the browser's own process gets little time", async () => {
  const folder = scratchProject();
  copyProject('specs', folder);
  writeFiles(folder, { 'features/starved.feature': `Feature: F\n  Scenario: S${ROUND.repeat(3)}` });
  const run = startSpecRun(folder, ['--browser', 'webkit', 'features/starved.feature'], LIGHT_WEBKIT);
  while (run.child.exitCode === null) {
    const browsers = descendantsOf(run.child.pid).filter(({ command }) => /^\S*MiniBrowser /.test(command));
    for (const [signal, time] of Object.entries({ SIGSTOP: 150, SIGCONT: 40 })) {
      for (const { pid } of browsers) signalIfThere(pid, signal);
      await pause(time);
    }
  }
  const { status, output } = await run.ended;
  expect(status, output).toBe(0);
});

function signalIfThere(pid, signal) {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
