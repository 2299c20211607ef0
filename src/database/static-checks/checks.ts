// What `spec-run check` knows of the database.
import type { CapabilityChecks, CheckContext, Place, CheckPass } from '../../check/context.js';
import { checkLines } from '../../check/variables.js';
import type { DiagnosticCollector } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import { engineOrDefault } from '../dialects/engines.js';
import { findImplicitCommit } from '../sql/nature.js';
import { tokenize } from '../sql/tokens.js';
import { DatasetChecker } from './datasets.js';
import { effectsOf } from './effects.js';

export async function databaseChecks(
  { model }: CheckContext['project'],
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Promise<CapabilityChecks> {
  const datasets = await DatasetChecker.of(model.datasets, folder, collector);
  const warned = new WeakSet<CheckPass>();
  return {
    effects: effectsOf(datasets),
    step: (definition, place) => checkSettings(definition, place, warned),
    docString(text, { takes, uses }, place) {
      const isSql = takes?.endsWith('template') === true && uses?.includes('database') === true;
      if (isSql) checkSql(text, place);
      return isSql;
    },
    beforeScenarios: (pass) => datasets.loadBaseline(pass),
    afterScenarios(pass, used) {
      const unused = [...model.datasets].filter((dataset) => !used.has(dataset));
      datasets.load(unused, pass);
    },
    adviceOn: (name) => datasets.adviceOn(name),
  };
}

/** `warned` holds the scenarios that have been told that the application cannot see their transaction. */
function checkSettings({ uses = [] }: StepDefinition, place: Place, warned: WeakSet<CheckPass>): void {
  const { pass } = place;
  const { settings, project, collector } = pass.context;
  if (uses.includes('database') && !project.written.database && !collector.incomplete.has(project.written)) {
    place.lacks(
      place.sourceOf(),
      'This step needs a database, and the settings name none.',
      'Add one to spec-run.yaml, as in:\n  database:\n    url: sqlite:shop.db',
    );
  }
  if (
    uses.includes('browser') &&
    settings.database?.isolation === 'transaction' &&
    pass.scenario &&
    !warned.has(pass)
  ) {
    warned.add(pass);
    const cause =
      'This scenario opens a page, but under "isolation: transaction" the application cannot see the rows that the scenario adds, and what the application writes is not rolled back.';
    place.warn(place.sourceOf(), cause, 'For scenarios with a browser, use "isolation: restore".');
  }
}

function checkSql(sql: string, place: Place): void {
  const { url = '', isolation } = place.pass.context.settings.database ?? {};
  const engine = engineOrDefault(url);
  const commit = isolation === 'transaction' ? findImplicitCommit(sql, engine) : undefined;
  if (commit) {
    const lines = sql.slice(0, commit.offset).split('\n');
    place.lacks(place.docStringSource(lines.length - 1, lines.at(-1)!.length), commit.cause, commit.fix);
  }
  if (!sql.includes('${')) return;
  const tokens = [...tokenize(sql, engine)];
  checkLines(tokens.map(({ kind, text }) => (kind === 'comment' ? text.replace(/./g, ' ') : text)).join(''), place);
}
