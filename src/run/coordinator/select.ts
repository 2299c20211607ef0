import parseTags from '@cucumber/tag-expressions';
import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { messageOf, UsageError } from '../../common/errors.js';
import { fitsPattern } from '../../common/regexp.js';
import { likelyMeant, plural, quote, quoteAll, suggest } from '../../common/wording.js';
import type { Scenario } from '../../report/scenario.js';

export interface Selection {
  /** Files, folders and `file:line`. */
  paths?: string[];
  /** Tag expressions, which must all hold. */
  tags?: string[];
  /** Parts of names, or regular expressions, of which one must fit. */
  name?: string[];
}

/** Keeps the order of `all`. Throws where that leaves nothing, or where a path names nothing. */
export function select(
  all: readonly Scenario[],
  { paths = [], tags = [], name = [] }: Selection,
  root: string,
): Scenario[] {
  if (all.length === 0) throw new UsageError('There is no scenario to run. Write one in a .feature file in features/.');
  const named = new Set(paths.flatMap((path) => scenariosAt(path, all, root)));
  const inPaths = all.filter((scenario) => paths.length === 0 || named.has(scenario));
  const tagged = tags.reduce(withTags, inPaths);
  const tests = name.map(nameTest);
  const chosen = tagged.filter(({ pickle }) => tests.length === 0 || tests.some((fits) => fits(pickle.name)));
  if (chosen.length > 0) return chosen;
  const names = new Set(tagged.map(({ pickle }) => pickle.name));
  throw new UsageError(`No scenario has ${quoteAll(name)} in its name. ${suggest(name[0]!, names)}`);
}

export function splitLines(given: string): { path: string; lines: number[] } {
  const ending = /(?::\d+)+$/.exec(given)?.[0] ?? '';
  return { path: given.slice(0, given.length - ending.length), lines: ending.split(':').slice(1).map(Number) };
}

function scenariosAt(given: string, all: readonly Scenario[], root: string): Scenario[] {
  const { path, lines } = splitLines(given);
  // Failures name files from spec-run.yaml's folder, and are pasted from wherever the person stands.
  const found = [resolve(path), resolve(root, path)].find((each) => existsSync(each));
  if (!found) {
    const meant = likelyMeant(path, [...new Set(all.map(({ pickle }) => pickle.uri)), ...COMMANDS]);
    throw new UsageError(`There is no file or folder ${quote(path)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`);
  }
  const spellings = [relative(root, found), relative(realpathSync.native(root), realpathSync.native(found))];
  const prefixes = spellings.map((each) => (each === '' ? '' : `${each.split(sep).join('/')}/`).normalize());
  const inside = all.filter(({ pickle }) => prefixes.some((prefix) => `${pickle.uri}/`.normalize().startsWith(prefix)));
  if (inside.length === 0) {
    throw new UsageError(`There is no scenario in ${quote(path)}. Scenarios stand in .feature files in features/.`);
  }
  return lines.length === 0 ? inside : lines.flatMap((line) => scenariosOnLine(line, inside, path));
}

const COMMANDS = ['check', 'init', 'scan', 'steps', 'doctor', 'grid', 'report'];

function scenariosOnLine(line: number, inFile: Scenario[], path: string): Scenario[] {
  const own = inFile.filter((scenario) => scenario.lines.includes(line));
  const chosen = own.length > 0 ? own : inFile.filter(({ steps }) => steps.some((step) => step.line === line));
  if (chosen.length > 0) return chosen;
  const nearest = inFile.toSorted((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line))[0]!;
  throw new UsageError(
    `Line ${line} of ${path} is neither a scenario nor a step. The nearest scenario is ${quote(nearest.pickle.name)}, at ${path}:${nearest.line}.`,
  );
}

function withTags(scenarios: Scenario[], written: string): Scenario[] {
  const tagsOf = ({ pickle }: Scenario): string[] => pickle.tags.map((tag) => tag.name);
  const expression = tagExpression(written);
  const chosen = scenarios.filter((scenario) => expression.evaluate(tagsOf(scenario)));
  if (chosen.length > 0) return chosen;
  const hint = suggest(written, new Set(scenarios.flatMap(tagsOf)), 'Their tags are') || 'They have no tags.';
  throw new UsageError(`--tags ${quote(written)} selects none of the ${plural(scenarios.length, 'scenario')}. ${hint}`);
}

function tagExpression(written: string): ReturnType<typeof parseTags> {
  // Without its @ a tag would fit nothing, and "not slow" would quietly select everything.
  const withSigns = written.replace(/(?<=^|[\s(])(?!(?:and|or|not)(?:[\s(]|$))(?=[\p{L}\p{N}])/gu, '@');
  try {
    return parseTags(withSigns);
  } catch (error) {
    const cause = messageOf(error).replace(/^.*syntax error: /, '');
    throw new UsageError(`--tags ${quote(written)} cannot be read. ${cause} Write it like: "@smoke and not @slow"`);
  }
}

function nameTest(wanted: string): (name: string) => boolean {
  let pattern: RegExp | undefined;
  try {
    pattern = new RegExp(wanted);
  } catch {
    // Then it is plain text, such as "(guest".
  }
  return (name) =>
    name.toLowerCase().includes(wanted.toLowerCase()) || (pattern !== undefined && fitsPattern(name, pattern));
}
