import { messageOf, StepFailure } from '../common/errors.js';
import { parseTemplate } from './template.js';
import { ANY, type Cell, type Values } from './values.js';
import { type Json, JsonNumber, parseJson } from '../values/json.js';

const PLAIN = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false)$/;
/** What `${any}` becomes in expected JSON. */
export const ANYTHING = '\0any';

export function printJson(value: Json): string {
  if (value instanceof JsonNumber) return value.value;
  if (value === ANYTHING) return '${any}';
  if (Array.isArray(value)) return `[${value.map(printJson).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${printJson(each)}`);
  return `{${entries.join(', ')}}`;
}

/**
 * Replaces each `${name}`, so that a value never changes the shape of the JSON. Between quotation marks it is text.
 * Outside them it is a number, true, false or null where it looks like one, and text otherwise.
 */
export function fillJson(template: string, values: Values, use: 'sent' | 'expected'): string {
  let quoted = false;
  const pieces = parseTemplate(template.replace(/(?<!\\)"(\$\{\s*(?:any|null)\s*\})"/g, '$1')).map((part) => {
    if ('text' in part) {
      for (const sign of part.text.match(/\\.|"/g) ?? []) quoted = sign === '"' ? !quoted : quoted;
      return part.text;
    }
    const value = values.get(part.name);
    if (value === ANY && (quoted || use === 'sent')) throw new StepFailure('${any} must be a whole expected value.');
    return quoted ? JSON.stringify(value ?? '').slice(1, -1) : bare(value);
  });
  const text = pieces.join('');
  try {
    parseJson(text);
  } catch (error) {
    throw new StepFailure(`The text under the step is not JSON: ${messageOf(error)}`);
  }
  return text;
}

function bare(value: Cell): string {
  if (value === ANY) return JSON.stringify(ANYTHING);
  return value !== null && PLAIN.test(value) ? value : JSON.stringify(value);
}
