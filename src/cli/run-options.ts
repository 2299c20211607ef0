import { type Command, InvalidArgumentError } from 'commander';
import type { Shard } from '../report/shard.js';

const MOST_WORKERS = 256;

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it like 1/4: which shard, counting from 1, and then how many there are.');
}

export function withRunOptions(command: Command): Command {
  return command
    .argument('[paths...]', 'features to run: files, folders or file:line (default: all)')
    .option('--tags <expression>', 'only scenarios with these tags, such as "@smoke and not @slow"', collect)
    .option('--name <text>', 'only scenarios with this in their name', collect)
    .option('--failed', 'only scenarios that did not pass in the last run')
    .option('--shard <i/n>', 'only this share of the scenarios, such as 1/4', shard)
    .option('--workers <n>', 'how many scenarios run at once', wholeNumber(1, MOST_WORKERS))
    .option('--retry <n>', 'try a failed scenario up to n more times', wholeNumber(0, 100))
    .option('--bail', 'begin no more scenarios once one has failed')
    .option('--seed <n>', 'make up the same ${fake.*} values as the run that printed this', wholeNumber(0, 999_999_999))
    .option('--browser <name>', 'chrome, firefox, edge, webkit or safari')
    .option('--headed', 'show the browser')
    .option('--slow <milliseconds>', 'show the browser, and wait this long before each step', wholeNumber(0, 60_000))
    .option('--pause', 'show the browser, and wait for Enter when a step fails')
    .option('--watch', 'stay open, and rerun what a saved file affects')
    .option('--trace', 'put a screenshot of every step in the report')
    .option('--format <type:file>', 'also write a report: json, junit, message or html', collect);
}
