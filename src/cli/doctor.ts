import { examine, type BrowserStatus, install as installBrowser } from '../browser/find/examine.js';
import { withEdgeIfAlone } from '../browser/find/obtain.js';
import { coloursFor } from '../common/colours.js';
import { mask } from '../common/secrets.js';
import { EXIT } from './exit.js';
import { type MachineOptions, machineSettings } from './machine-settings.js';

const { green, dim, red } = coloursFor(process.stdout);
const MARKS = { ok: green('ok     '), absent: dim('absent '), problem: red('problem') };

export async function doctor({ install, ...options }: MachineOptions & { install?: boolean }): Promise<number> {
  const settings = machineSettings(options);
  if (install) await installBrowser(settings);
  const statuses = await examine(settings);
  console.log(mask(statuses.map(show).join('\n')));
  const ready = statuses.every(({ state }) => state !== 'problem');
  console.log(
    ready ? `\nReady to run in ${withEdgeIfAlone(settings).browser.name}.` : '\nNot ready: see the problem above.',
  );
  return ready ? EXIT.passed : EXIT.unavailable;
}

function show({ state, subject, text }: BrowserStatus): string {
  return `${MARKS[state]}  ${subject.padEnd(8)} ${text.replaceAll('\n', `\n${' '.repeat(18)}`)}`;
}
