import type { Source } from '../common/source.js';
import { engineOrDefault } from '../database/dialects/engines.js';
import { findImplicitCommit } from '../database/sql/nature.js';
import { tokenize } from '../database/sql/tokens.js';
import type { StepDefinition } from '../vocabulary/definition.js';
import type { Place } from './context.js';
import { checkText } from './variables.js';

export function checkDocString(text: string, { source: isCustom, takes, uses }: StepDefinition, place: Place): void {
  const isTemplate = takes?.endsWith('template');
  // A custom step that takes a template may give names of its own a meaning.
  if (isCustom && isTemplate) return;
  if (isTemplate && uses?.includes('database')) return checkSql(text, place);
  checkLines(text, place, isTemplate ? 'anywhere' : undefined);
}

function checkSql(sql: string, place: Place): void {
  const { url = '', isolation } = place.walk.checking.settings.database ?? {};
  const commit = isolation === 'transaction' ? findImplicitCommit(sql, engineOrDefault(url)) : undefined;
  if (commit) {
    const lines = sql.slice(0, commit.offset).split('\n');
    place.lacks(sourceIn(place, lines.length - 1, lines.at(-1)!.length), commit.cause, commit.fix);
  }
  if (!sql.includes('${')) return;
  const tokens = [...tokenize(sql, engineOrDefault(url))];
  checkLines(tokens.map(({ kind, text }) => (kind === 'comment' ? text.replace(/./g, ' ') : text)).join(''), place);
}

function checkLines(text: string, place: Place, any?: 'anywhere'): void {
  text
    .split('\n')
    .forEach((line, index) => checkText(line, place, { source: sourceIn(place, index, line.indexOf('${')), any }));
}

/** Both numbers count from 0. */
function sourceIn({ step: { source, docStringSource: first } }: Place, line: number, column: number): Source {
  return first ? { ...first, line: first.line + line, column: first.column + column } : source;
}
