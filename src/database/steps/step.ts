import { stepsWith } from '../../capabilities/capability.js';
import type { StepDefinition, StepOptions } from '../../vocabulary/definition.js';
import type { Database, OneDatabase } from '../database.js';

export const step = stepsWith<{ database: Database }>();

/** For the steps that act on one database: which of their texts is its name, or -1 where it is the default one. */
export const NAME_AT = new Map<StepDefinition, number>();

/** A step for the default database, and its twin that names another after the table's name, or else at its end. */
export function inEachDatabase<Given extends unknown[]>(
  wording: string,
  options: StepOptions & { example: string },
  handler: (database: OneDatabase, ...given: Given) => Promise<void>,
): StepDefinition[] {
  const hasTable = wording.includes('{string} table');
  const place = hasTable ? /(?<=["}] table)/ : /(?=:)/;
  const at = Number(hasTable);
  const lead = wording === 'I query:' ? ' ' : ' in ';
  const named = {
    ...options,
    overridable: true,
    topic: 'Database: several databases',
    summary: 'The same step, for one of those under "databases" in the settings.',
    example: options.example.replace(place, `${lead}"billing"`),
  };
  const steps = [
    step(wording, options, function (...given: unknown[]) {
      return handler(this.database, ...(given as Given));
    }),
    step(wording.replace(place, `${lead}{string}`), named, function (...given: unknown[]) {
      return handler(this.database.named(given[at] as string), ...(given.toSpliced(at, 1) as Given));
    }),
  ];
  NAME_AT.set(steps[0]!, -1).set(steps[1]!, at);
  return steps;
}
