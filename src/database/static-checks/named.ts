// Which database a step or a dataset means, and whether the settings allow what it does there.
import type { Place, ResolvedArguments } from '../../check/context.js';
import { quote } from '../../common/wording.js';
import type { Settings } from '../../model/settings.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import {
  allDatabases,
  type DatabaseSettings,
  isNamed,
  noSuchDatabase,
  settingOf,
  writtenDatabases,
} from '../settings.js';
import { NAME_AT } from '../steps/step.js';

/** Nothing where there is none, or only a run can tell its name. */
export function databaseOf(
  definition: StepDefinition,
  texts: ResolvedArguments['texts'],
  settings: Settings,
): DatabaseSettings | undefined {
  const at = NAME_AT.get(definition) ?? -1;
  if (at >= 0 && texts[at] === undefined) return undefined;
  return allDatabases(settings).find((database) => isNamed(database, texts[at]));
}

/** With no `name`, the default one is meant. */
export function checkDatabaseName(name: string | undefined, place: Place): void {
  const { project, collector } = place.pass.context;
  const names = writtenDatabases(project.written).map(([each]) => each);
  if (collector.incomplete.has(project.written) || names.some((each) => isNamed({ name: each }, name))) return;
  const { cause, fix } = noSuchDatabase(
    name,
    names.flatMap((each) => each ?? []),
  );
  place.lacks(place.sourceOf(name && quote(name)), cause, fix);
}

export function needsConsent(database: DatabaseSettings | undefined, place: Place): void {
  const { project, collector } = place.pass.context;
  if (!database || database.disposable) return;
  if (writtenDatabases(project.written).some(([, written]) => collector.incomplete.has(written))) return;
  const fix = `If its data may be changed and rolled back, add "disposable: true" under "${settingOf(database)}:" in spec-run.yaml.`;
  place.lacks(place.sourceOf(), 'This step writes to the database, which the settings allow only to be read.', fix);
}
