// What a schema finds, in a tester's words.
import { isCollection, stringify } from 'yaml';
import type { Diagnostic } from '../common/source.js';
import { likelyMeant, quote, quoteAll, shorten, suggest } from '../common/wording.js';
import { writeInstead } from './diagnostics.js';
import {
  isMapping,
  keySource,
  lineWith,
  quoteForYaml,
  rawValue,
  valueSource,
  writtenAt,
  type Holder,
  type Key,
} from './yaml/positions.js';

/** The part of a schema that was broken. */
export interface Rule {
  type?: string | string[];
  title?: string;
  description?: string;
  examples?: unknown[];
  enum?: string[];
  const?: unknown;
  minimum?: number;
  maximum?: number;
  pattern?: string;
  properties?: Record<string, Rule>;
}

export interface SchemaViolation {
  keyword: string;
  rule: Rule;
  holder: Holder;
  key: Key;
  value: unknown;
  /** The nearest key that is not a position in a list; empty for a whole document. */
  label: string;
  /** The key that is unknown, or missing. */
  named?: string;
}

/** What other tools call our keys. */
const OTHER_NAMES: Record<string, string[]> = {
  css: ['selector', 'locator', 'cssselector'],
  testid: ['datatestid'],
  url: ['path', 'address', 'uri', 'route'],
  baseUrl: ['url', 'site', 'host'],
  elements: ['fields', 'children', 'locators', 'selectors'],
  item: ['items', 'row', 'rows'],
  command: ['cmd', 'run', 'start'],
  opens: ['goesto', 'leadsto', 'navigates'],
  database: ['db'],
};

const TYPE_WORDS: Record<string, string> = {
  string: 'a text',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  array: 'a list, with a dash before each entry',
  object: 'lines of "name: value", indented under it',
};

const EXAMPLES: Record<string, string> = { 'a time with its unit': '10s', 'a width and a height': '1280x800' };

export function typesOf({ type }: Rule): string[] {
  return [type ?? []].flat();
}

/** A dataset's row without its dash, which would pass for the description of a CSV file. */
export function isLoneRow({ rule, value }: SchemaViolation): boolean {
  return (
    rule.properties?.delimiter !== undefined &&
    isMapping(value) &&
    !Object.keys(value).some((key) => likelyMeant(key, ['file', 'path']))
  );
}

export function keyMeant({ rule, value, named = '' }: SchemaViolation): string | undefined {
  const free = Object.keys(rule.properties ?? {}).filter((key) => !(key in (value as Holder)));
  const plain = named.toLowerCase().replace(/[-_ ]/g, '');
  return free.find((key) => OTHER_NAMES[key]?.includes(plain)) ?? likelyMeant(plain, free);
}

export function explainUnknownKey(
  { rule, value, label, named = '' }: SchemaViolation,
  meant?: string,
): [string, string] {
  const known = Object.keys(rule.properties ?? {});
  const where = label
    ? `under ${quote(label)}`
    : `in ${rule.title === 'spec-run settings' ? 'the settings' : `a ${known[0]}`}`;
  const cause = `${quote(shorten(named, 60))} means nothing ${where}.`;
  const given = (value as Holder)[named];
  if (meant) return [cause, `Did you mean ${quote(meant)}?`];
  if (known.includes('css') && /^(id|class)$/.test(named) && typeof given === 'string') {
    return [cause, `Write it as CSS: css: ${quoteForYaml((named === 'id' ? '#' : '.') + given)}`];
  }
  if (known.includes('opens') && /^(item|key|identity|scroll|onChange)$/.test(named)) {
    return [cause, 'Describe the collection by itself, after a line of ---, and name it here with "collection:".'];
  }
  if (!label && /^(page|component|collection|detector|flow|dataset)$/.test(named)) {
    return [cause, `To begin a new ${named}, put a line of --- above it.`];
  }
  const indent = known.includes('elements') ? 'If it is an element, indent it under "elements:". ' : '';
  return [cause, `${indent}These can stand here: ${quoteAll(known, 30)}.`];
}

export function explainMissing({ rule, holder, key, label, named = '' }: SchemaViolation): Diagnostic {
  const { description = '', examples = [] } = rule.properties?.[named] ?? {};
  const what = label ? quote(label) : `This ${Object.keys(rule.properties ?? {})[0]}`;
  const example = stringify({ [named]: examples[0] })
    .trimEnd()
    .replace(/^/gm, '  ');
  const cause = `${what} needs ${quote(named)}. ${description}`.trim();
  return { severity: 'error', source: keySource(holder, key), cause, fix: `Add it, as in:\n${example}` };
}

export function explainValue(violation: SchemaViolation): Diagnostic {
  const { holder, key, value } = violation;
  const asRow = [
    `${quote(violation.label)} must be a list of rows.`,
    'Begin each row with a dash, as in:\n  - { name: Lamp }',
  ] as const;
  const [cause, fix] = isLoneRow(violation) ? asRow : (bracketsReadAsYaml(violation) ?? wrongValue(violation));
  const source = value === null ? keySource(holder, key) : valueSource(holder, key);
  return { severity: 'error', source, cause, ...(fix && { fix }) };
}

/** `[type=submit]` and `{id}`, where a text is wanted. */
function bracketsReadAsYaml({ keyword, rule, holder, key, value }: SchemaViolation): [string, string] | undefined {
  const written = writtenAt(holder, key)!;
  const { file, node } = written;
  const raw = rawValue(written);
  if (keyword !== 'type' || !typesOf(rule).includes('string') || !isCollection(node) || !node.flow) return undefined;
  if (raw.includes('\n') || (isMapping(value) ? raw.includes(':') : /,|^\[\s*\]$/.test(raw) && !raw.includes('=')))
    return undefined;
  const reading = Array.isArray(value) ? '[ ] as a list' : '{ } as a group of keys';
  const line = lineWith(file, node.range[0], node.range[1], quoteForYaml(raw));
  return [`YAML reads ${reading}, so the value needs quotation marks around it.`, writeInstead(line)];
}

function wrongValue({ keyword, rule, holder, label, value }: SchemaViolation): [string, string] {
  const what = !label ? 'This' : Array.isArray(holder) ? `This entry of ${quote(label)}` : quote(label);
  const example = exampleOf(rule, value);
  const fix = example === undefined ? '' : `For example: ${example}`;
  const isBlank = value === null || (typeof value === 'string' && value.trim() === '');
  if (isBlank) return [`${what} has no value.`, `Give it ${wanted(rule)}, or remove it. ${fix}`.trim()];
  if (keyword === 'minItems' || keyword === 'minProperties') return [`${what} is empty.`, fix];
  if (keyword === 'maxProperties') return [`${what} holds several steps.`, 'Begin each step with a dash of its own.'];
  if (rule.enum)
    return [
      `${what} cannot be ${shown(value)}.`,
      suggest(String(shown(value)).replaceAll('"', ''), rule.enum, 'It can be'),
    ];
  if (keyword === 'const') return [`${what} can only be ${String(rule.const)}.`, 'Remove it.'];
  if (keyword.endsWith('imum')) return [`${what} must be from ${rule.minimum} to ${rule.maximum}.`, fix];
  return [`${what} must be ${wanted(rule)}, not ${shown(value)}.`, fix];
}

function wanted(rule: Rule): string {
  const own = rule.title?.startsWith('spec-run') || rule.title === 'text' ? undefined : rule.title;
  return own ?? TYPE_WORDS[typesOf(rule)[0] ?? 'string']!;
}

function shown(value: unknown): string {
  return Array.isArray(value) ? 'a list' : isMapping(value) ? 'a group of keys' : quote(shorten(String(value), 60));
}

function exampleOf({ title = '', examples }: Rule, value: unknown): string | undefined {
  if (EXAMPLES[title] === '10s' && typeof value === 'string' && /^[1-9]\d*$/.test(value))
    return value + (value.length > 3 ? 'ms' : 's');
  return EXAMPLES[title] ?? (examples && stringify(examples[0], { collectionStyle: 'flow', lineWidth: 0 }).trim());
}
