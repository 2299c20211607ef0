import { compile } from '@cucumber/gherkin';
import type { PickleStep } from '@cucumber/messages';
import { formatDiagnostics } from '../../check/format-diagnostics.js';
import { UsageError } from '../../common/errors.js';
import type { Diagnostic } from '../../common/source.js';
import { plural } from '../../common/wording.js';
import type { WrittenStep } from '../../model/model.js';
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
  const { project, vocabulary, diagnostics, exampleSteps } = await workspace.check();
  const errors = diagnostics.filter(isError);
  if (errors.some((diagnostic) => !diagnostic.scenarios)) refuse(errors, project.root);
  let lastId = 0;
  const newId = (): string => `pickle-${lastId++}`;
  const all = project.features.flatMap(({ document, path }) => scenariosOf(document, compile(document, path, newId)));
  for (const step of all.flatMap(({ pickle }) => pickle.steps))
    rewrite(step, exampleSteps.get(step.astNodeIds.join(' ')));
  registerSecrets(all, vocabulary);
  const selected = select(all, options, project.root);
  const scenarios = options.failed ? lastFailures(project.root, selected) : selected;
  // Such as a variable that is not set: it stops only a run that holds one of the scenarios that need it.
  const ids = scenarios.map(({ pickle }) => pickle.astNodeIds[0]!);
  const concerning = diagnostics.filter(({ scenarios: own, unused }) =>
    own ? ids.some((id) => own.has(id)) : !unused,
  );
  refuse(concerning.filter(isError), project.root);
  if (concerning.length > 0) console.error(formatDiagnostics(concerning, project.root));
  return { project, vocabulary, ...share(scenarios, options.shard) };
}

/** Gives a pickle's step the texts that the check has filled in. */
function rewrite(step: PickleStep, filled: WrittenStep | undefined): void {
  if (!filled) return;
  const { docString, dataTable } = step.argument ?? {};
  step.text = filled.text;
  if (docString) docString.content = filled.docString!;
  if (dataTable) dataTable.rows = filled.table!.map((row) => ({ cells: row.map((value) => ({ value })) }));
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
