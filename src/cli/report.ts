import { dirname, resolve } from 'node:path';
import { chooseReports, STANDARD_OUTPUT } from '../report/formats.js';
import { Merger } from '../report/merge.js';
import { messageFiles } from '../report/read-messages.js';
import { missingShards } from '../report/shard.js';
import { Terminal } from '../report/terminal.js';
import { writeReports } from '../report/write-reports.js';
import { EXIT } from './exit.js';

export async function report(options: { files: string[]; format?: string[]; config?: string }): Promise<number> {
  // The job that merges needs no project.
  const root = options.config === undefined ? process.cwd() : dirname(resolve(options.config));
  const reports = chooseReports(options.format ?? [], root, ['html', 'junit']);
  const terminal = new Terminal(reports.some(({ path }) => path === STANDARD_OUTPUT) ? process.stderr : process.stdout);
  const merger = new Merger();
  for (const path of messageFiles(options.files)) await merger.add(path);
  const gaps = missingShards(merger.files);
  const results = merger.results(gaps);
  const { success, message } = results.closing.at(-1)!.testRunFinished!;
  terminal.summary(
    results.outcomes().filter(({ scenario }) => !gaps.includes(scenario.pickle.name)),
    merger.milliseconds,
  );
  const written = await writeReports(results, reports);
  terminal.reports(written);
  if (message) terminal.say(`\n${message}`);
  if (!success) return EXIT.failed;
  return written.some(({ problem }) => problem) ? EXIT.unavailable : EXIT.passed;
}
