import type { ColumnKind, Typed } from '../../schema.js';

/** By the built-in types' object ids. */
const TYPES: Partial<Record<ColumnKind, number[]>> = {
  boolean: [16],
  binary: [17],
  text: [18, 19, 25, 1042, 1043],
  integer: [20, 21, 23, 26],
  json: [114, 3802],
  single: [700],
  double: [701],
  date: [1082],
  time: [1083],
  datetime: [1114],
  instant: [1184],
  decimal: [1700],
  uuid: [2950],
};

export function typeOf(id: number): Omit<Typed, 'name'> {
  const kind = (Object.keys(TYPES) as ColumnKind[]).find((some) => TYPES[some]!.includes(id));
  return kind ? { kind, padded: id === 1042 } : { kind: 'other', typeId: id };
}
