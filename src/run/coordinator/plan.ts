import { compile } from '@cucumber/gherkin';
import { formatDiagnostics } from '../../check/format-diagnostics.js';
import { UsageError } from '../../common/errors.js';
import type { Diagnostic } from '../../common/source.js';
import { plural } from '../../common/wording.js';
import { scenariosOf, type Scenario } from '../../report/scenario.js';
import { shareOf, type Shard, type ShardNote } from '../../report/shard.js';
import { type CheckedProject, type LoadedProject, Workspace } from '../../workspace/workspace.js';
import { registerSecrets } from '../scenario/register-secrets.js';
import type { RunOptions } from '../worker/protocol.js';
import { lastFailures } from './last-failures.js';
import { select, type Selection } from './select.js';

export interface PlanOptions extends RunOptions, Selection {
  shard?: Shard;
  failed?: boolean;
}

/** A project that has passed its check, and the scenarios to run. */
export interface Plan extends LoadedProject {
  project: CheckedProject['project'];
  scenarios: Scenario[];
  shard?: ShardNote;
}

export async function makePlan(options: PlanOptions, workspace = new Workspace(options)): Promise<Plan> {
  const { project, vocabulary, diagnostics } = await workspace.check();
  const errors = diagnostics.filter(isError);
  if (errors.some((diagnostic) => !diagnostic.scenarios)) refuse(errors, project.root);
  let lastId = 0;
  const newId = (): string => `pickle-${lastId++}`;
  const all = project.features.flatMap(({ document, path }) => scenariosOf(document, compile(document, path, newId)));
  registerSecrets(all, vocabulary);
  const selected = select(all, options, project.root);
  const scenarios = options.failed ? lastFailures(project.root, selected) : selected;
  // Such as a variable that is not set: it stops only a run that holds one of the scenarios that need it.
  const ids = scenarios.map(({ pickle }) => pickle.astNodeIds[0]!);
  const concerning = diagnostics.filter(({ scenarios: own, source }) =>
    // Of the other warnings, those about features matter now: they may mean that something is not being run.
    own ? ids.some((id) => own.has(id)) : /\.feature\b/i.test(source.file),
  );
  refuse(concerning.filter(isError), project.root);
  if (concerning.length > 0) console.error(formatDiagnostics(concerning, project.root));
  return { project, vocabulary, ...share(scenarios, options.shard) };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function refuse(errors: Diagnostic[], root: string): void {
  if (errors.length === 0) return;
  throw new UsageError(`${formatDiagnostics(errors, root)}\n\n${plural(errors.length, 'mistake')}. Nothing was run.`);
}

function share(scenarios: Scenario[], wanted: Shard | undefined): Pick<Plan, 'scenarios' | 'shard'> {
  if (!wanted) return { scenarios };
  const { index, count } = wanted;
  if (index > scenarios.length) {
    throw new UsageError(
      `Shard ${index}/${count} is empty, with only ${plural(scenarios.length, 'scenario')} to share out.`,
    );
  }
  const shard = { index, count, scenarios: scenarios.length };
  return { scenarios: shareOf(scenarios, shard), shard };
}
