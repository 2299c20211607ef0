import type { DiagnosticCollector } from './diagnostics.js';
import * as validators from './generated/validators.js';
import {
  explainMissing,
  explainUnknownKey,
  explainValue,
  isLoneRow,
  keyMeant,
  typesOf,
  type SchemaViolation,
  type Rule,
} from './schema-wording.js';
import { keySource, rawValue, recordWritten, writtenAt, type Holder, type Key } from './yaml/positions.js';

export type SchemaKind = keyof typeof validators;

interface SchemaError {
  keyword: string;
  instancePath: string;
  params: { additionalProperty?: string; missingProperty?: string };
  parentSchema: Rule;
}

type Validator = ((data: unknown) => boolean) & { errors?: SchemaError[] };

/** With nothing under them, these are as good as left out. */
const MAY_BE_EMPTY = /^(elements|defaults|tables|profiles|environments|env|browser|capabilities|description)$/;

/**
 * Holds `documents[index]` to its schema, and changes it to fit: scalars get their types, a misspelt key gets its right
 * name, and what is wrong is dropped. So the rest can still be checked, though required keys may be missing from it.
 */
export function validate(kind: SchemaKind, documents: object, index: Key, collector: DiagnosticCollector): void {
  const validator = validators[kind] as Validator;
  while (!validator((documents as Holder)[index])) {
    const violations = validator.errors!.flatMap((error) => locate(error, documents, index));
    const mendable = violations.filter(({ keyword }) => keyword !== 'required');
    for (const violation of mendable) mend(violation, collector);
    if (mendable.length > 0) continue;
    for (const violation of violations) {
      if (!writtenAt(violation.value as object, violation.named!)) collector.add(explainMissing(violation));
    }
    return;
  }
}

function locate(
  { keyword, instancePath, params, parentSchema }: SchemaError,
  documents: object,
  index: Key,
): SchemaViolation[] {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
  let [holder, key, label] = [documents as Holder, index, ''];
  for (const part of path) {
    [holder, key] = [holder[key] as Holder, part];
    if (!Array.isArray(holder)) label = part;
  }
  const value = holder[key];
  // A dropped entry of a list leaves a hole, so that the others keep their places.
  if (keyword === 'if' || value === undefined) return [];
  return [
    {
      keyword,
      holder,
      key,
      label,
      value,
      rule: parentSchema,
      named: params.additionalProperty ?? params.missingProperty,
    },
  ];
}

function mend(violation: SchemaViolation, collector: DiagnosticCollector): void {
  const { keyword, holder, key, value } = violation;
  if (holder[key] !== value) return;
  if (keyword === 'additionalProperties' && !isLoneRow(violation)) return mendKey(violation, collector);
  const typed = keyword === 'type' || keyword === 'enum' ? asTyped(violation) : undefined;
  if (typed !== undefined) return void (holder[key] = typed);
  delete holder[key];
  if (
    value === null &&
    MAY_BE_EMPTY.test(String(key)) &&
    !typesOf(violation.rule).includes('array') &&
    !violation.rule.properties?.css
  )
    return;
  // A map that lost its only key to a mistake is not a second one.
  if (keyword !== 'minProperties' || !collector.incomplete.has(value as object)) collector.add(explainValue(violation));
  collector.incomplete.add(holder);
}

function mendKey(violation: SchemaViolation, collector: DiagnosticCollector): void {
  const [map, key] = [violation.value as Holder, violation.named!];
  const meant = keyMeant(violation);
  collector.error(keySource(map, key), ...explainUnknownKey(violation, meant));
  if (meant === undefined) collector.incomplete.add(map);
  else {
    map[meant] = map[key];
    recordWritten(map, meant, writtenAt(map, key)!);
  }
  delete map[key];
}

function asTyped({ holder, key, value, rule }: SchemaViolation): unknown {
  const types = typesOf(rule);
  if (value === null) return (types.includes('string') && rawValue(writtenAt(holder, key)!)) || undefined;
  if (typeof value !== 'string') return undefined;
  if (rule.enum) return rule.enum.find((choice) => choice === value.toLowerCase());
  if (types.includes('boolean') && /^(true|yes|on|false|no|off)$/i.test(value)) return /^(true|yes|on)$/i.test(value);
  const number = types.includes('integer') ? /^-?\d+$/ : types.includes('number') ? /^[-+]?\d+(\.\d+)?$/ : undefined;
  return number?.test(value) ? Number(value) : undefined;
}
