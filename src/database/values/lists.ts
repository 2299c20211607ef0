// Columns that hold several values, or one of a list.
import { stringify } from 'lossless-json';
import { quote, suggest } from '../../common/wording.js';
import { type Json, parseJson } from '../../values/json.js';
import type { Typed } from '../schema.js';
import { BadValue } from './bad-value.js';

/** A YAML list arrives as JSON. */
function listIn(text: string): Json[] | undefined {
  try {
    return /^\s*\[/.test(text) ? (parseJson(text) as Json[]) : undefined;
  } catch {
    return undefined;
  }
}

const itemText = (item: Json): string => (typeof item === 'string' ? item : stringify(item)!);

/** `["a", "b"]` as PostgreSQL spells an array of this type. Any other text stays as it is. */
export function asArrayLiteral(text: string, type: string): string {
  const holdsJson = /^jsonb?\[\]$/.test(type);
  const spell = (item: Json): string => {
    if (item === null) return 'NULL';
    if (Array.isArray(item) && !holdsJson) return literal(item);
    return `"${(holdsJson ? stringify(item)! : itemText(item)).replace(/["\\]/g, '\\$&')}"`;
  };
  const literal = (items: Json[]): string => `{${items.map(spell).join(type === 'box[]' ? ';' : ',')}}`;
  const list = type.endsWith('[]') ? listIn(text) : undefined;
  return list ? literal(list) : text;
}

/** As the column spells it. MySQL itself takes a choice in any case. */
export function choiceOf(text: string, { choices = [], name }: Typed): string {
  const forms = [(some: string): string => some, (some: string): string => some.trim().toLowerCase()];
  const [choice] = forms.flatMap((form) => choices.filter((each) => form(each) === form(text)));
  if (choice !== undefined) return choice;
  // The server lists a sign beyond U+FFFF as a question mark.
  if (choices.includes(text.replace(/[\u{10000}-\u{10ffff}]/gu, '?'))) return text;
  throw new BadValue(
    `${quote(text)} is not among the choices of ${quote(name)}. ${suggest(text, choices, 'They are')}`,
  );
}

/** MySQL keeps a set in the order of the column's choices. */
export function setOf(text: string, column: Typed): string {
  const members = listIn(text)?.map(itemText) ?? (text === '' ? [] : text.split(','));
  const place = (member: string): number =>
    column.choices!.findIndex((each) => each === member || each === member.replace(/[\u{10000}-\u{10ffff}]/gu, '?'));
  return [...new Set(members.map((member) => choiceOf(member, column)))].sort((a, b) => place(a) - place(b)).join();
}
