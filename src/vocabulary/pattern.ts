import { CucumberExpression, type ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { escapeRegExp } from '../common/escape-regexp.js';
import { fitsPattern } from '../common/regexp.js';
import { suggest } from '../common/wording.js';
import { splitFlowWording } from '../model/flow-wording.js';
import {
  ANYTHING,
  BUILT_IN_TYPES,
  FLOW_PARAMETER,
  type ParameterType,
  type ParameterTypes,
} from './parameter-types.js';

const REPEATED_GROUP = /\)[*+{]/;

/** One argument of a step, as it was written. `offset` is where it begins in the step's text. */
export interface WrittenArgument {
  type: ParameterType;
  /** Missing where an optional group of a regular expression took no part. */
  text: string | undefined;
  offset: number;
  groups: (string | undefined)[];
}

/** A wording, ready to be matched. */
export class Pattern {
  private withIndices?: RegExp;

  constructor(
    private readonly regexp: RegExp,
    /** `inner` counts the groups of the type's own pattern. */
    private readonly parameters: { type: ParameterType; inner: number }[],
    /** A repeated group in a user's own pattern can make a search endless. */
    private readonly mayHang = false,
  ) {}

  match(text: string): WrittenArgument[] | undefined {
    if (!(this.mayHang ? fitsPattern(text, this.regexp) : this.regexp.test(text))) return undefined;
    this.withIndices ??= new RegExp(this.regexp, `${this.regexp.flags}d`);
    const found = this.withIndices.exec(text)!;
    let next = 1;
    return this.parameters.map(({ type, inner }) => {
      const group = next;
      next += 1 + inner;
      const offset = found.indices![group]?.[0] ?? 0;
      return { type, text: found[group], offset, groups: found.slice(group + 1, next) };
    });
  }
}

/** Throws where the wording is no Cucumber expression. */
export function wordingPattern(wording: string | RegExp, known = BUILT_IN_TYPES): Pattern {
  if (typeof wording !== 'string') {
    const regexp = new RegExp(wording.source, wording.flags.replace(/[dgy]/g, ''));
    const parameters = Array(groupCount(regexp.source, regexp.flags)).fill({ type: ANYTHING, inner: 0 });
    return new Pattern(regexp, parameters, REPEATED_GROUP.test(regexp.source));
  }
  const types: ParameterType[] = [];
  // Cucumber's own registry cannot have its {string} replaced, and an expression asks no more of one than this.
  const registry = {
    lookupByTypeName(name: string): { regexpStrings: string[] } {
      const type = known.get(name);
      if (!type) throw new Error(`{${name}} is no parameter type. ${suggest(name, [...known.keys()].filter(Boolean))}`);
      types.push(type);
      return { regexpStrings: [type.pattern] };
    },
  };
  const { regexp } = new CucumberExpression(wording, registry as unknown as ParameterTypeRegistry);
  const parameters = types.map((type) => ({ type, inner: groupCount(type.pattern) }));
  const mayHang = types.some(({ name, pattern }) => !BUILT_IN_TYPES.has(name) && REPEATED_GROUP.test(pattern));
  return new Pattern(regexp, parameters, mayHang);
}

/** Compiling every built-in wording would add a tenth to a short run, so each waits for a text that has its words. */
export function lazyPattern(wording: string, known: ParameterTypes): Pick<Pattern, 'match'> {
  const required = wording
    .replace(/\(.*?\)|\{.*?\}/g, '\0')
    .split(' ')
    .flatMap((word) => (/[/\\]/.test(word) ? [] : word.split('\0')));
  let pattern: Pattern | undefined;
  return {
    match: (text) =>
      required.every((word) => text.includes(word))
        ? (pattern ??= wordingPattern(wording, known)).match(text)
        : undefined,
  };
}

/** A flow's wording is plain words, apart from its `{parameters}`. */
export function flowPattern(wording: string): Pattern {
  const { words, parameters } = splitFlowWording(wording);
  const source = words.map(escapeRegExp).join(`(${FLOW_PARAMETER.pattern})`);
  return new Pattern(new RegExp(`^${source}$`), Array(parameters.length).fill({ type: FLOW_PARAMETER, inner: 0 }));
}

function groupCount(source: string, flags = ''): number {
  return /\((?!\?:)/.test(source) ? new RegExp(`${source}|`, flags).exec('')!.length - 1 : 0;
}
