import type { EffectCheck, ResolvedArguments, Place } from '../../check/context.js';
import { quote, suggest } from '../../common/wording.js';
import { nameKey } from '../../model/names.js';
import { withIncludes } from '../seed/includes.js';
import { allDatabases, isNamed } from '../settings.js';
import type { DatasetChecker } from './datasets.js';
import { checkDatabaseName, needsConsent } from './named.js';

const CHECKPOINT = 'checkpoint';

export function effectsOf(datasets: DatasetChecker): Record<string, EffectCheck> {
  return {
    // The first text of each is the name of a dataset or a checkpoint.
    'loads data': (given, place) => loadsData(given, place, datasets),
    'saves checkpoint': ({ texts: [name] }, { pass: { symbols } }) => {
      if (name === undefined) symbols.open = true;
      else symbols.declare(CHECKPOINT, name);
    },
    'needs checkpoint': needsCheckpoint,
  };
}

function loadsData({ texts: [name] }: ResolvedArguments, place: Place, checker: DatasetChecker): void {
  const { symbols, context } = place.pass;
  const { datasets } = context.project.model;
  const dataset = name === undefined ? undefined : datasets.get(name);
  context.observer?.document?.({ text: 0 }, 'dataset', name, dataset);
  const all = allDatabases(context.settings);
  for (const { database } of dataset ? withIncludes([dataset]) : []) {
    if (!database && all.length > 0) checkDatabaseName(undefined, place);
    needsConsent(
      all.find((each) => isNamed(each, database?.name)),
      place,
    );
  }
  if (dataset) return checker.load([dataset], place.pass, place);
  symbols.anyRow = true;
  if (name === undefined) return;
  const fix =
    suggest(name, datasets.names()) || `Describe it in data/, in a YAML file that begins with "dataset: ${name}".`;
  place.error(place.sourceOf(quote(name)), `There is no dataset ${quote(name)}.`, fix);
}

function needsCheckpoint({ texts: [name] }: ResolvedArguments, place: Place): void {
  const { symbols } = place.pass;
  const checkpoints = symbols.namesOf(CHECKPOINT);
  if (name === undefined || symbols.open || [...checkpoints].some((each) => nameKey(each) === nameKey(name))) return;
  const fix = suggest(name, checkpoints) || `Save it first: I save the checkpoint ${quote(name)}`;
  place.error(place.sourceOf(quote(name)), `No checkpoint ${quote(name)} has been saved.`, fix);
}
