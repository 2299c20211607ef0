// What `spec-run check` knows of the database.
import type { CapabilityChecks, CheckContext, CheckPass, Place, ResolvedArguments } from '../../check/context.js';
import { checkLines } from '../../check/variables.js';
import type { Source } from '../../common/source.js';
import { shorten } from '../../common/wording.js';
import type { DiagnosticCollector } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import { engineOrDefault } from '../dialects/engines.js';
import { allDatabases, type DatabaseSettings, isNamed, noSuchDatabase, writtenDatabases } from '../settings.js';
import { cellInSql } from '../sql/example-cell.js';
import { findImplicitCommit } from '../sql/nature.js';
import { findPastedSign } from '../sql/pasted.js';
import { tokenize } from '../sql/tokens.js';
import { NAME_AT } from '../steps/step.js';
import { DatasetChecker } from './datasets.js';
import { effectsOf } from './effects.js';
import { checkMigrations } from './migrations.js';
import { checkDatabaseName, databaseOf, needsConsent } from './named.js';

export async function databaseChecks(
  { model, written }: CheckContext['project'],
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Promise<CapabilityChecks> {
  const datasets = await DatasetChecker.of(model.datasets, folder, collector);
  const databases = writtenDatabases(written);
  for (const [, database] of databases) checkMigrations(database, folder, collector);
  for (const { database } of collector.incomplete.has(written) ? [] : model.datasets) {
    if (!database || databases.some(([name]) => isNamed({ name }, database.name))) continue;
    const { cause, fix } = noSuchDatabase(
      database.name,
      databases.flatMap(([name]) => name ?? []),
    );
    collector.error(database.source, cause, fix);
  }
  const warned = new WeakSet<CheckPass>();
  return {
    effects: effectsOf(datasets),
    step(definition, place, given) {
      checkSettings(definition, place, given);
      warnOfTransaction(definition, place, warned);
      if (definition.uses?.includes('database')) warnOfNoBreakSpace(place);
    },
    escapeCell: (cell, before, definition, settings, texts) =>
      definition.uses?.includes('database')
        ? cellInSql(cell, before, engineOrDefault(databaseOf(definition, texts, settings)?.url ?? ''))
        : undefined,
    docString(text, definition, place, { texts }) {
      const { takes, uses } = definition;
      const isSql = takes?.endsWith('template') === true && uses?.includes('database') === true;
      if (isSql) checkSql(text, databaseOf(definition, texts, place.pass.context.settings), place);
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

function checkSettings(definition: StepDefinition, place: Place, { texts }: ResolvedArguments): void {
  const { settings, project, collector } = place.pass.context;
  const at = NAME_AT.get(definition);
  if (at !== undefined && at >= 0) {
    if (texts[at] !== undefined) checkDatabaseName(texts[at], place);
  } else if (writtenDatabases(project.written).length > 0) {
    if (at !== undefined) checkDatabaseName(undefined, place);
  } else if (definition.uses?.includes('database') && !collector.incomplete.has(project.written)) {
    place.lacks(
      place.sourceOf(),
      'This step needs a database, and the settings name none.',
      `Add one to spec-run.yaml, as in:\n  database:\n    url: sqlite:shop.db${adviceOnPageTable(place)}`,
    );
  }
  if (definition.effect === 'writes data') needsConsent(databaseOf(definition, texts, settings), place);
}

function adviceOnPageTable({ step }: Place): string {
  const [table] = /^the ".*?" table(?= should)/.exec(step.text) ?? [];
  return table
    ? `\nFor a table that the browser shows, write: ${step.text.replace(table, () => `${table} on the page`)}`
    : '';
}

/** `warned` holds the scenarios that have been told that the application cannot see their transaction. */
function warnOfTransaction({ uses = [] }: StepDefinition, place: Place, warned: WeakSet<CheckPass>): void {
  const { pass } = place;
  if (
    uses.includes('browser') &&
    allDatabases(pass.context.settings).some(({ isolation }) => isolation === 'transaction') &&
    pass.scenario &&
    !warned.has(pass)
  ) {
    warned.add(pass);
    const cause =
      'This scenario opens a page, but under "isolation: transaction" the application cannot see the rows that the scenario adds, and what the application writes is not rolled back.';
    place.warn(place.sourceOf(), cause, 'For scenarios with a browser, use "isolation: restore".');
  }
}

/** Unlike a page's text, a value in the database is compared sign by sign. */
function warnOfNoBreakSpace(place: Place): void {
  const { text, table = [], docString = '' } = place.step;
  const quoted = [...(text.match(/"[^"]*"/g) ?? []), ...(docString.match(/'[^']*'/g) ?? [])];
  const value = [...quoted, ...table.flat()].find((each) => /\p{L}[\u00a0\u202f]\p{L}/u.test(each));
  if (value === undefined) return;
  const cause = `${shorten(value, 60)} holds a no-break space, which the database does not take for a plain one.`;
  place.warn(place.sourceOf(value), cause, 'If it came by pasting, type it again.');
}

function checkSql(sql: string, database: DatabaseSettings | undefined, place: Place): void {
  const { url = '', isolation } = database ?? {};
  const engine = engineOrDefault(url);
  const commit = isolation === 'transaction' ? findImplicitCommit(sql, engine) : undefined;
  const slip = findPastedSign(sql, engine);
  const sourceAt = (offset: number): Source => {
    const lines = sql.slice(0, offset).split('\n');
    return place.docStringSource(lines.length - 1, lines.at(-1)!.length);
  };
  if (commit) place.lacks(sourceAt(commit.offset), commit.cause, commit.fix);
  if (slip) place.error(sourceAt(slip.offset), slip.cause, slip.fix);
  if (!sql.includes('${')) return;
  const tokens = [...tokenize(sql, engine)];
  checkLines(tokens.map(({ kind, text }) => (kind === 'comment' ? text.replace(/./g, ' ') : text)).join(''), place);
}
