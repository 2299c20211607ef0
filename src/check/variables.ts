import { messageOf } from '../common/errors.js';
import type { Source } from '../common/source.js';
import { likelyMeant, quote, suggest } from '../common/wording.js';
import { type Expression, namesIn, parseExpression } from '../model/expression.js';
import { FAKE_NAMES } from '../model/fake.js';
import { parseTemplate, type TemplatePart } from '../model/template.js';
import { BUILT_IN_NAMES, isBuiltInName } from '../model/values.js';
import type { Place } from './context.js';

export interface TemplateOptions {
  /** Where the text stands, if not in the step's own line. */
  source?: Source;
  /** Whether `${any}` may be the whole text, or stand anywhere in it. */
  any?: 'alone' | 'anywhere';
}

/** Checks each `${name}` in a text. Gives the text as a run will see it, or nothing where only a run can tell. */
export function checkText(template: string, place: Place, { source, any }: TemplateOptions = {}): string | undefined {
  if (!template.includes('${')) return template;
  const parts = partsOf(template, source ?? place.sourceOf(template.slice(template.lastIndexOf('${'))), place);
  const texts = parts?.map((part) => {
    if ('text' in part) return part.text;
    if (place.parameters.has(part.name)) return place.parameters.get(part.name);
    const at = source ?? place.sourceOf(`\${${part.name}}`);
    if (part.name !== 'any') checkValue(part.name, at, place);
    else if (any !== 'anywhere' && (any !== 'alone' || parts.length > 1)) {
      place.error(
        at,
        '${any} must stand alone in a cell of an expected table.',
        'To check a part of a text, use "should contain".',
      );
    }
    return undefined;
  });
  return texts?.every((text) => text !== undefined) ? texts.join('') : undefined;
}

/** For the text of a doc string. */
export function checkLines(text: string, place: Place, any?: 'anywhere'): void {
  text
    .split('\n')
    .forEach((line, index) =>
      checkText(line, place, { source: place.docStringSource(index, line.indexOf('${')), any }),
    );
}

function partsOf(template: string, source: Source, place: Place): TemplatePart[] | undefined {
  try {
    return parseTemplate(template);
  } catch (error) {
    return void place.error(source, messageOf(error));
  }
}

/** What stands in one `${}`: a name, or an expression. */
function checkValue(text: string, source: Source, place: Place): void {
  const { symbols, context } = place.pass;
  const isName = (name: string): boolean =>
    place.parameters.has(name) ||
    symbols.values.has(name) ||
    isBuiltInName(name) ||
    (name.startsWith('env.') && Object.hasOwn(context.project.env, name.slice('env.'.length)));
  // Custom code, or a seeded row's column, may have given the very text a meaning.
  const isExcused = symbols.open || (symbols.hasValue(text) && !/\s[-+*/]\s|\sas\s/.test(text));
  if (isName(text) || (isExcused && !text.startsWith('env.'))) return;
  let expression: Expression | undefined;
  try {
    expression = parseExpression(text, isName);
  } catch (error) {
    return place.error(source, messageOf(error));
  }
  const names = expression ? namesIn(expression.term) : [text];
  const isShift = expression && 'operator' in expression.term && names.some((name) => /^(today|now)$/.test(name));
  const isHyphenated =
    /^[\w.]+(-[\w.]+)+$/.test(text) && !names.every((name) => isName(name) || symbols.hasValue(name));
  if (isShift || isHyphenated) return checkName(text, source, place);
  for (const name of names.filter((each) => !isName(each))) checkName(name, source, place);
}

function checkName(name: string, source: Source, place: Place): void {
  const { symbols, context } = place.pass;
  if (name.startsWith('env.')) {
    const variable = name.slice('env.'.length);
    if (Object.hasOwn(context.project.env, variable)) return;
    const meant = variable.length > 5 && likelyMeant(variable, Object.keys(context.project.env));
    const fix = `Set it in the environment, or in a file .env beside spec-run.yaml, as ${variable}=…`;
    place.lacks(source, `${variable} is not set.`, meant ? `Did you mean ${quote(meant)}?\n${fix}` : fix);
  } else if (!isBuiltInName(name) && !FAKE_NAMES.includes(name) && !symbols.hasValue(name)) {
    place.error(source, `\${${name}} has no value here.`, adviceOn(name, place));
  }
}

function adviceOn(name: string, { pass: { symbols, context }, parameters }: Place): string {
  const [, row, column] = /^(.+?)(\..+)$/.exec(name) ?? [];
  const advice = context.capabilities.map((each) => each.adviceOn?.(name)).find(Boolean);
  if (advice) return advice;
  if (name.startsWith('fake.')) return suggest(name, FAKE_NAMES, 'These can be made up');
  if (symbols.rows.has(name)) return `Name a column of that row, as in: \${${name}.id}`;
  if (symbols.hasItem(name))
    return `${quote(name)} is a remembered item. To keep a value, write: I remember the value of "…" as ${quote(name)}`;
  if (Object.hasOwn(context.project.env, name)) return `Did you mean \${env.${name}}?`;
  if (/^(today|now)\s*[+-]/.test(name))
    return 'Write a shift like ${today+3d}. The units are s, min, h, d, w, mo and y.';
  const rows = column ? [...symbols.rows].map((each) => each + column) : [];
  const meant = likelyMeant(name, [...parameters.keys(), ...symbols.values, ...rows, ...BUILT_IN_NAMES]);
  if (meant) return `Did you mean \${${meant}}?`;
  if (row) return `Give a seeded row that name, with: _as: ${row}`;
  return `Give it one first, as in: I remember the value of "…" as ${quote(name)}. For the signs themselves, write $\${${name}}.`;
}
