import { isAbsolute, relative } from 'node:path';
import { type Colours, coloursFor, isTerminal } from '../common/colours.js';
import { mask } from '../common/secrets.js';
import { duration, plural } from '../common/wording.js';
import { STANDARD_OUTPUT } from './formats.js';
import type { Failure, ScenarioOutcome, ScenarioStatus } from './outcome.js';
import { placeOf } from './scenario.js';
import type { WrittenReport } from './write-reports.js';

const STYLES = {
  passed: { sign: '✓', colour: 'green' },
  failed: { sign: '✗', colour: 'red' },
  flaky: { sign: '!', colour: 'yellow' },
  skipped: { sign: '-', colour: 'cyan' },
  'not run': { sign: '-', colour: 'yellow' },
} as const satisfies Record<ScenarioStatus, unknown>;

const ERASE_LINE = '\r\x1b[K';
// Text from a page must not move the cursor or recolour the terminal.
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;

function safe(text: string): string {
  return mask(text).replace(CONTROLS, '');
}

/** What a person reads while a run goes on, and after it. On a terminal, a last line shows what is running. */
export class Terminal {
  private readonly live: boolean;
  private readonly colours: Colours;
  private statusLine = '';
  private feature: string | undefined;

  constructor(private readonly stream: NodeJS.WriteStream) {
    this.live = isTerminal(stream);
    this.colours = coloursFor(stream);
  }

  say(text: string): void {
    this.print(safe(text));
  }

  status(text: string): void {
    if (!this.live || (text === '' && this.statusLine === '')) return;
    const line = safe(text).replace(/\s+/g, ' ');
    this.statusLine = line && this.colours.dim(line.slice(0, (this.stream.columns || 80) - 1));
    // With wrapping off, wide characters cannot spill onto a second line that would never be erased.
    this.statusLine &&= `\x1b[?7l${this.statusLine}\x1b[?7h`;
    this.stream.write(ERASE_LINE + this.statusLine);
  }

  finished({ scenario, verdict, attempts, milliseconds }: ScenarioOutcome): void {
    if (verdict === 'not run') return;
    const { bold, dim } = this.colours;
    const { uri, name } = scenario.pickle;
    if (uri !== this.feature) this.print(`\n${bold(safe(scenario.featureName))}  ${dim(uri)}`);
    this.feature = uri;
    const note = verdict === 'flaky' ? `flaky: passed on attempt ${attempts}` : verdict === 'skipped' && verdict;
    const sign = this.paint(verdict, STYLES[verdict].sign);
    this.print(`  ${sign} ${safe(name)}  ${dim(note || duration(milliseconds))}`);
  }

  warning(text: string): void {
    this.print(`\n${this.colours.yellow('Warning:')} ${safe(text).replace(/\n/g, '\n  ')}`);
  }

  failure({ heading, message }: Failure): void {
    this.print(`${this.colours.red(safe(heading))}\n${safe(message).replace(/^(?=.)/gm, '  ')}`);
  }

  /** Failures are told here, not as they happen: by now every secret is known. */
  summary(outcomes: readonly ScenarioOutcome[], milliseconds: number): void {
    this.status('');
    this.feature = undefined;
    const troubled = outcomes.filter(({ verdict }) => verdict === 'failed' || verdict === 'flaky');
    troubled.forEach(({ scenario, verdict, failures, changes }, index) => {
      const title = `${index + 1}) ${verdict === 'flaky' ? 'Flaky: ' : ''}${safe(scenario.pickle.name)}`;
      this.print(`\n${this.colours.bold(title)}  ${this.colours.dim(placeOf(scenario))}`);
      for (const failure of failures) this.failure(failure);
      if (!changes) return;
      const isSaid = changes.split('\n').every((line) => failures.some(({ message }) => message.includes(line)));
      const lines = isSaid ? [] : ['Database changes:', safe(changes).replace(/^/gm, '  ')];
      this.print(this.colours.dim([...lines, 'The changed rows are in the report.'].join('\n').replace(/^/gm, '  ')));
    });
    const counts = (Object.keys(STYLES) as ScenarioStatus[]).flatMap((verdict) => {
      const count = outcomes.filter((outcome) => outcome.verdict === verdict).length;
      if (count > 0) return this.paint(verdict, `${count} ${verdict}`);
      return verdict === 'passed' || verdict === 'failed' ? `0 ${verdict}` : [];
    });
    this.print(`\n${plural(outcomes.length, 'scenario')}: ${counts.join(', ')} (${duration(milliseconds)})`);
  }

  reports(reports: readonly WrittenReport[]): void {
    for (const { path, problem } of reports) {
      if (path === STANDARD_OUTPUT) continue;
      const near = relative(process.cwd(), path);
      const shown = near.startsWith('..') || isAbsolute(near) ? path : near;
      this.print(problem ? `${this.colours.red(problem)} It is here instead: ${shown}` : `Report: ${shown}`);
    }
  }

  private paint(verdict: ScenarioStatus, text: string): string {
    return this.colours[STYLES[verdict].colour](text);
  }

  private print(text: string): void {
    this.stream.write(`${this.statusLine && ERASE_LINE}${text}\n${this.statusLine}`);
  }
}
