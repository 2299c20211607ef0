// Pictures depend on the machine's fonts, so the specs approve their own as they run.
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Given, StepFailure } from 'spec-run';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The doc string holds a step, and its table if it has one. The step must first fail, and ask for approval. */
Given('this is approved:', { takes: 'doc string', effect: 'none' }, async function (text: string) {
  const [step = '', ...rows] = text.split('\n');
  const table = rows.length > 0 ? rows.map((row) => [row.replaceAll('|', '').trim()]) : undefined;
  const name = /look like "([a-z-]+)"/.exec(step)![1]!;
  rmSync(inProject(`pictures/${name}`), { recursive: true, force: true });
  const said = await this.runStep(step, { table }).then(
    () => 'This passed with no approved picture.',
    (error: Error) => error.message,
  );
  const [, path, variant] = /^New picture: (.*\/(.*)\.\w+\.png)$/m.exec(said) ?? [];
  if (!path || !said.includes(`spec-run approve "${name}"`)) throw new StepFailure(said);
  cpSync(inProject(path), inProject(`pictures/${name}/${variant}.png`));
});
