import type { FieldPacket } from 'mysql2';
import type { ColumnKind, Typed } from '../../schema.js';

const KINDS: [RegExp, ColumnKind][] = [
  [/^tinyint\(1\)/, 'boolean'],
  [/^(tiny|small|medium|big)?int/, 'integer'],
  [/^year/, 'year'],
  [/^enum/, 'enum'],
  [/^set/, 'set'],
  [/^decimal/, 'decimal'],
  [/^double/, 'double'],
  [/^float/, 'single'],
  [/^bit/, 'bits'],
  [/^(datetime|timestamp)/, 'datetime'],
  [/^date/, 'date'],
  [/^time/, 'time'],
  [/^json/, 'json'],
  [/^uuid/, 'uuid'],
  [/^((var)?char|(tiny|medium|long)?text)/, 'text'],
  [/^((var)?binary|(tiny|medium|long)?blob)/, 'binary'],
];

export function kindOf(type: string): ColumnKind {
  return KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
}

export function isGeometry({ type = '' }: Typed): boolean {
  return /^(geom|point|linestring|polygon|multi)/.test(type);
}

/** Those of an ENUM or a SET. */
export function choicesIn(type: string): string[] | undefined {
  if (!/^(enum|set)\(/.test(type)) return undefined;
  const unescape = (found: string): string => ({ n: '\n', r: '\r', 0: '\0' })[found[1]!] ?? found[1]!;
  return [...type.matchAll(/'((?:[^'\\]|''|\\[^])*)'/g)].map(([, choice]) => choice!.replace(/''|\\[^]/g, unescape));
}

/** By the protocol's numbers for types. */
const FIELD_KINDS: Partial<Record<ColumnKind, number[]>> = {
  decimal: [0, 246],
  integer: [1, 2, 3, 8, 9, 13],
  single: [4],
  double: [5],
  datetime: [7, 12],
  date: [10, 14],
  time: [11],
  bits: [16],
  json: [245],
  other: [6, 255],
};

const BINARY_CHARACTER_SET = 63;
const FIXED_LENGTH = 254;

export function typeOfField(field: FieldPacket): Typed {
  const { name, columnType = -1, columnLength, characterSet } = field;
  if ((field as { extendedFormat?: string }).extendedFormat === 'json') return { name, kind: 'json' };
  if (columnType === 1 && columnLength === 1) return { name, kind: 'boolean' };
  const kind = (Object.keys(FIELD_KINDS) as ColumnKind[]).find((some) => FIELD_KINDS[some]!.includes(columnType));
  if (kind) return { name, kind };
  return characterSet === BINARY_CHARACTER_SET
    ? { name, kind: 'binary', padded: columnType === FIXED_LENGTH }
    : { name, kind: 'text' };
}
