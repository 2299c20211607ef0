// What `spec-run check` knows of the database.
import { posix, resolve } from 'node:path';
import type { CapabilityChecks, CheckContext, Place, CheckPass } from '../../check/context.js';
import { checkLines } from '../../check/variables.js';
import type { Source } from '../../common/source.js';
import { shorten } from '../../common/wording.js';
import type { DiagnosticCollector } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import { LIMITS } from '../../project/limits.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import { engineOf, engineOrDefault } from '../dialects/engines.js';
import { migrationsAmong } from '../migration-names.js';
import { cellInSql } from '../sql/example-cell.js';
import { findImplicitCommit } from '../sql/nature.js';
import { findPastedSign } from '../sql/pasted.js';
import { readSqlFile } from '../sql/sql-file.js';
import { tokenize } from '../sql/tokens.js';
import { DatasetChecker } from './datasets.js';
import { effectsOf } from './effects.js';

export async function databaseChecks(
  { model, written }: CheckContext['project'],
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Promise<CapabilityChecks> {
  const datasets = await DatasetChecker.of(model.datasets, folder, collector);
  checkMigrationFiles(written.database, folder, collector);
  const warned = new WeakSet<CheckPass>();
  return {
    effects: effectsOf(datasets),
    step(definition, place) {
      checkSettings(definition, place, warned);
      if (definition.uses?.includes('database')) warnOfNoBreakSpace(place);
    },
    escapeCell: (cell, before, { uses }, { database }) =>
      uses?.includes('database') ? cellInSql(cell, before, engineOrDefault(database?.url ?? '')) : undefined,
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

/** Unlike a page's text, a value in the database is compared sign by sign. */
function warnOfNoBreakSpace(place: Place): void {
  const { text, table = [], docString = '' } = place.step;
  const quoted = [...(text.match(/"[^"]*"/g) ?? []), ...(docString.match(/'[^']*'/g) ?? [])];
  const value = [...quoted, ...table.flat()].find((each) => /\p{L}[\u00a0\u202f]\p{L}/u.test(each));
  if (value === undefined) return;
  const cause = `${shorten(value, 60)} holds a no-break space, which the database does not take for a plain one.`;
  place.warn(place.sourceOf(value), cause, 'If it came by pasting, type it again.');
}

/** Only a run knows which of them have been applied long ago, so here their mistakes stop nothing. */
function checkMigrationFiles(
  database: CheckContext['project']['written']['database'],
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): void {
  const { migrations, url = '' } = database ?? {};
  if (typeof migrations !== 'string' || !folder.isFolder(migrations)) return;
  for (const name of migrationsAmong(folder.source.list(resolve(folder.root, migrations)))) {
    const file = posix.join(migrations, name);
    const path = resolve(folder.root, file);
    if (!folder.isFile(file) || folder.source.sizeOf(path) > LIMITS.fileBytes) continue;
    const engine = engineOf(url);
    // With the engine unknown, so are the spellings of its comments and texts.
    const { diagnostics } = readSqlFile(file, folder.source.read(path), engine ?? 'postgres');
    for (const each of diagnostics)
      if (engine || each.cause.includes('UTF-8')) collector.add({ ...each, severity: 'warning' });
  }
}

function checkSql(sql: string, place: Place): void {
  const { url = '', isolation } = place.pass.context.settings.database ?? {};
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
