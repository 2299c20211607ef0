import { StepFailure } from '../common/errors.js';
import { quote } from '../common/wording.js';
import { parseTarget, QUOTED, TARGET, unquote } from '../model/target.js';
import type { Values } from '../model/values.js';

/** What a `{name}` in a wording matches, and what the handler is given for it. */
export interface ParameterType {
  name: string;
  pattern: string;
  /** How it is shown in a list of steps. */
  shown: string;
  /** `groups` are those of the type's own pattern. */
  convert(text: string, values: Values, groups: (string | undefined)[], world: unknown): unknown;
}

/** A `{name}` of the project's own, as in Cucumber. */
export interface ParameterTypeOptions<World = never> {
  name: string;
  regexp: RegExp | string | readonly (RegExp | string)[];
  /** Is given the pattern's groups, or the whole text where it has none, with `${...}` replaced. */
  transformer?: (this: World, ...texts: string[]) => unknown;
}

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)`;

const filled = (text: string, values: Values): string => values.fill(unquote(text));
const target = (text: string, values: Values): unknown => parseTarget(text, (part) => values.fill(part));

export function wholeNumber(text: string): number {
  if (/^\d+(\.0+)?$/.test(text.trim())) return Number(text);
  throw new StepFailure(`${quote(text)} is not a whole number.`);
}

/** Any text, as in a group of a regular expression. */
export const ANYTHING: ParameterType = {
  name: '',
  pattern: '.*',
  shown: '…',
  convert: (text, values) => values.fill(text),
};

/** A flow's parameter: a quoted text, or a bare number. */
export const FLOW_PARAMETER: ParameterType = {
  name: 'flow parameter',
  pattern: `${QUOTED}|${NUMBER}`,
  shown: '"text"',
  convert: (text, values) => (text.startsWith('"') ? filled(text, values) : text),
};

/** Digits, or a quoted text that works out to some. */
export const WHOLE_NUMBER: ParameterType = {
  name: 'whole number',
  pattern: String.raw`-?\d+|${QUOTED}`,
  shown: '3',
  convert: (text, values) => (text.startsWith('"') ? wholeNumber(filled(text, values)) : Number(text)),
};

const BUILT_IN: ParameterType[] = [
  { name: 'string', pattern: QUOTED, shown: '"text"', convert: filled },
  { name: 'value', pattern: QUOTED, shown: '"value"', convert: (text, values) => values.cell(unquote(text)) },
  { name: 'page', pattern: QUOTED, shown: '"name"', convert: filled },
  { name: 'target', pattern: TARGET, shown: '"element"', convert: target },
  { name: 'collection', pattern: TARGET, shown: '"collection"', convert: target },
  { name: 'int', pattern: String.raw`-?\d+`, shown: '3', convert: (text) => Number(text) },
  WHOLE_NUMBER,
  { name: 'float', pattern: NUMBER, shown: '1.5', convert: (text) => Number(text) },
  { ...ANYTHING, name: 'word', pattern: String.raw`\S+`, shown: 'WORD' },
  ANYTHING,
];

export type ParameterTypes = ReadonlyMap<string, ParameterType>;

export const BUILT_IN_TYPES: ParameterTypes = new Map(BUILT_IN.map((type) => [type.name, type]));

export function customParameterType({ name, regexp, transformer }: ParameterTypeOptions): ParameterType {
  // A project may have had that name first. Built-in steps keep their own.
  if (BUILT_IN_TYPES.has(name) && name !== WHOLE_NUMBER.name) {
    throw new Error(`{${name}} is built in. Give the parameter type another name.`);
  }
  const patterns = [regexp].flat().map((each) => (typeof each === 'string' ? each : each.source));
  return {
    name,
    pattern: patterns.map((pattern) => `(?:${pattern})`).join('|'),
    shown: name.toUpperCase(),
    convert(text, values, groups, world) {
      const texts = (groups.length > 0 ? groups : [text]).map((group) => group && values.fill(group)) as string[];
      return transformer ? transformer.apply(world as never, texts) : texts[0];
    },
  };
}
