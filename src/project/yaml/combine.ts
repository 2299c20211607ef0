// Copies of loaded data that still know where each value was written.
import { messageOf } from '../../common/errors.js';
import type { Values } from '../../model/values.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import { isMapping, recordWritten, valueSource, writtenAt, writtenKeys, type Holder } from './positions.js';

/** Maps are merged key by key; any other value of `over` takes the place of that in `base`. */
export function merged(base: object, over: object, collector: DiagnosticCollector): Holder {
  const result = Object.create(null) as Holder;
  for (const from of [base, over] as Holder[]) {
    if (collector.incomplete.has(from)) collector.incomplete.add(result);
    for (const key of writtenKeys(from)) {
      const [under, value] = [result[key], from[key]];
      recordWritten(result, key, writtenAt(from, key)!);
      if (value !== undefined)
        result[key] = isMapping(under) && isMapping(value) ? merged(under, value, collector) : value;
    }
  }
  return result;
}

/** With each `${name}` replaced. A value that cannot be filled in is reported and left out. */
export function filledIn(holder: object, values: Values, collector: DiagnosticCollector): object {
  const result = (Array.isArray(holder) ? [] : Object.create(null)) as Holder;
  if (collector.incomplete.has(holder)) collector.incomplete.add(result);
  for (const key of writtenKeys(holder)) {
    const value = (holder as Holder)[key];
    recordWritten(result, key, writtenAt(holder, key)!);
    try {
      if (typeof value === 'string') result[key] = values.fill(value);
      else if (value !== undefined)
        result[key] = value instanceof Object || isMapping(value) ? filledIn(value, values, collector) : value;
    } catch (error) {
      collector.error(valueSource(holder, key), messageOf(error));
      collector.incomplete.add(result);
    }
  }
  return result;
}
