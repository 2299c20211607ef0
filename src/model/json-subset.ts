import { StepFailure } from '../common/errors.js';
import { plural, quote, shorten, suggest } from '../common/wording.js';
import { canonicalOf, isJsonObject, type Json, JsonNumber } from '../values/json.js';
import { RowMatching } from '../values/matching.js';
import { ANYTHING, printJson } from './json-text.js';

const WHOLE = 'the response';
/** What the whole is called where it is a request's. */
export const BODY = 'the body';

function shown(value: Json): string {
  return shorten(printJson(value), 300);
}

function inside(path: string, key: string): string {
  return path === WHOLE || path === BODY ? key : `${path}.${key}`;
}

/** How `actual` falls short of holding `expected`, a line each. Further keys and further items do no harm. */
export function shortfalls(expected: Json, actual: Json, path = WHOLE): string[] {
  if (expected === ANYTHING) return [];
  if (isJsonObject(expected) && isJsonObject(actual)) {
    return Object.entries(expected).flatMap(([key, value]) =>
      Object.hasOwn(actual, key)
        ? shortfalls(value, actual[key]!, inside(path, key))
        : `${inside(path, key)} is missing. ${suggest(key, Object.keys(actual))}`.trim(),
    );
  }
  // Every list holds the empty one, but whoever writes [] means that there is nothing.
  if (Array.isArray(expected) && Array.isArray(actual) && (expected.length > 0 || actual.length === 0)) {
    return unmatched(expected, actual).map((item) => `${path} lacks ${shown(item)}. It holds ${shown(actual)}.`);
  }
  const numbers = expected instanceof JsonNumber && actual instanceof JsonNumber;
  const same = numbers ? canonicalOf(expected) === canonicalOf(actual) : expected === actual;
  return same ? [] : [`${path} should be ${shown(expected)}, but is ${shown(actual)}.`];
}

/** Each expected item needs an actual one of its own, in any order. */
function unmatched(expected: Json[], actual: Json[]): Json[] {
  const fitting = expected.map((item) => actual.map((other) => shortfalls(item, other).length === 0));
  const matching = new RowMatching(
    { expected: expected.length, actual: actual.length },
    (item, at) => fitting[item]![at]!,
  );
  return expected.filter((_, item) => !matching.match(item));
}

/** Follows a path such as `lines[0].id`. */
export function valueAt(json: Json, path: string): Json {
  if (isJsonObject(json) && Object.hasOwn(json, path)) return json[path]!;
  let value = json;
  let walked = WHOLE;
  for (const key of path.replace(/^\$(?=[.[]|$)/, '').match(/[^.[\]]+/g) ?? []) {
    const holder = value;
    const next = Array.isArray(holder) ? holder[/^\d+$/.test(key) ? Number(key) : -1] : ownValue(holder, key);
    if (next === undefined) throw new StepFailure(`The response has no ${quote(path)}. ${hint(holder, key, walked)}`);
    value = next;
    walked = Array.isArray(holder) ? `${walked}[${key}]` : inside(walked, key);
  }
  return value;
}

function ownValue(holder: Json, key: string): Json | undefined {
  return isJsonObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

function hint(holder: Json, key: string, path: string): string {
  if (isJsonObject(holder)) return suggest(key, Object.keys(holder)) || `In it, ${path} is empty.`;
  if (Array.isArray(holder)) return `In it, ${path} is a list of ${plural(holder.length, 'item')}; the first is [0].`;
  return `In it, ${path} is ${shown(holder)}.`;
}
