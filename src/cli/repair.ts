import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { coloursFor } from '../common/colours.js';
import { ProjectErrors, UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { plural, quoteAll } from '../common/wording.js';
import { saveEdits } from '../project/edits/save-edits.js';
import { Overlay } from '../project/file-source.js';
import type { Project } from '../project/project.js';
import { changeFor, diffOf, type FileChange, type ProjectLoader } from '../repair/change.js';
import type { RepairFile } from '../repair/format.js';
import { type PlannedRepair, planRepairs } from '../repair/plan.js';
import { newerStore, readableIn, readStore } from '../repair/store.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';

interface RepairCommand {
  yes?: boolean;
  config?: string;
  env?: string;
}

export async function repair({ yes, config, env }: RepairCommand): Promise<number> {
  const load = loader({ config, env });
  const project = load();
  const files = storedFiles(project.root);
  if (files.some(({ proposals }) => proposals.length > 0)) requireReadableModel(project);
  const planned = planRepairs(project, files);
  if (planned.length === 0) {
    const wereMade = files.some(({ proposals }) => proposals.length > 0);
    console.log(
      `There is nothing to repair: ${wereMade ? "the last run's proposals have been made" : 'the last run proposed no change'}.`,
    );
    return EXIT.passed;
  }
  const ask = yes ? async () => true : asker();
  const counts = { made: 0, refused: 0, unanswered: 0 };
  for (const each of planned) {
    const change = each.refusal ?? changeFor(each, load);
    if (typeof change === 'string') {
      console.error(mask(`No change is made for ${each.subject}. ${change}\n`));
      counts.refused++;
      continue;
    }
    show(each, change);
    const consent = await ask();
    if (consent) saveEdits(resolve(project.root, change.file), change.text, [change.edit]);
    if (consent !== false) counts[consent ? 'made' : 'unanswered']++;
    console.log();
  }
  console.log(
    counts.made > 0
      ? `Changed ${plural(counts.made, 'locator')}. Run the scenarios again to check.`
      : 'Nothing was changed.',
  );
  if (counts.unanswered > 0)
    console.log(
      `No answer came for ${plural(counts.unanswered, 'change')}. Run this in a terminal to be asked, or make every change with: spec-run repair --yes`,
    );
  return counts.refused > 0 ? EXIT.failed : EXIT.passed;
}

function loader(options: Omit<RepairCommand, 'yes'>): ProjectLoader {
  const overlay = new Overlay();
  const workspace = new Workspace({ ...options, cwd: process.cwd() }, overlay);
  return (unsaved) => {
    overlay.unsaved.clear();
    if (unsaved) overlay.set(unsaved.path, unsaved.text);
    return workspace.project();
  };
}

function storedFiles(root: string): RepairFile[] {
  const files = readStore(root);
  for (const { path, content } of files) {
    if (content === 'newer') throw new UsageError(newerStore(path));
    if (content === 'damaged')
      throw new UsageError(`${path} is damaged. Run the scenarios again, which writes it anew.`);
  }
  return readableIn(files);
}

/** With a mistake in a model, it cannot be told which pages share a locator. An unset secret does not matter here. */
function requireReadableModel({ diagnostics, catalogue }: Project): void {
  const kinds = ['page', 'component', 'collection'] as const;
  const files = new Set(kinds.flatMap((kind) => catalogue.all(kind).map(({ source }) => source.file)));
  const errors = diagnostics.filter(({ severity, source }) => severity === 'error' && files.has(source.file));
  if (errors.length > 0) throw new ProjectErrors(errors);
}

function show({ subject, proposal, untried }: PlannedRepair, change: FileChange): void {
  const { red, green, bold } = coloursFor(process.stdout);
  const ground = proposal.from === 'name' ? 'the name and the old locator' : 'what was there when it last passed';
  const diff = diffOf(change).map((line, index) =>
    index < 3 ? line : line[0] === '-' ? red(line) : line[0] === '+' ? green(line) : line,
  );
  console.log(mask([bold(`For ${subject}: ${proposal.description}, going by ${ground}.`), ...diff].join('\n')));
  if (untried.length > 0)
    console.log(`Other pages share this locator, and the new one was not tried there: ${quoteAll(untried)}.`);
}

/** Gives nothing once the input has ended. */
function asker(): () => Promise<boolean | undefined> {
  let lines: AsyncIterator<string> | undefined;
  let ended = false;
  return async () => {
    // The terminal edits the line itself, and keeps Ctrl+C.
    lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
    while (!ended) {
      process.stdout.write('Make this change? [y/N] ');
      const { done, value = '' } = await lines.next();
      ended = done === true;
      if (ended || !process.stdin.isTTY) console.log(value);
      if (!ended && /^(y|yes|n|no|)$/i.test(value.trim())) return /^y/i.test(value.trim());
    }
    return undefined;
  };
}
