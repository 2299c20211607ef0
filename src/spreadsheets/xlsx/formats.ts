// What a stored cell shows, and what its value is, by its number format.
import { format, getFormatFromId, getFormatInfo } from 'numfmt';
import { canonicalNumber } from '../../values/numbers.js';
import type { NumberFormat, StoredCell } from './sheet.js';

const DAYS_BEFORE_1904 = 1462;
/** Excel allows 255. */
const LONGEST_FORMAT = 1000;
/** The built-in dates that follow the settings of the computer, and how they look in other countries. */
const SYSTEM_DATES = new Map<NumberFormat, string>([
  [14, ''],
  [22, ' hh:mm'],
]);
const FOREIGN_DATES = ['dd/mm/yyyy', 'mm/dd/yyyy', 'dd.mm.yyyy', 'd/m/yyyy', 'd.m.yyyy', 'dd-mm-yyyy'];
const OPTIONS = { fillChar: ' ' };

export interface ShownCell {
  /** As Excel shows it in American English. */
  text: string;
  /** As a person may equally read it. */
  alternatives?: string[];
  /** As computers in other countries may show it. */
  foreign?(): string[];
  /** Why there is no telling what it shows. It completes "The cell B7 ". */
  unknown?: string;
}

export const UNCALCULATED = 'has a formula whose result was not saved in the file';

interface FormatFacts {
  code: string;
  kind: 'number' | 'date' | 'time' | 'duration';
}

const known = new Map<NumberFormat, FormatFacts | undefined>();

/** Gives nothing for a format that cannot be understood. */
function factsOf(numberFormat: NumberFormat): FormatFacts | undefined {
  if (known.has(numberFormat)) return known.get(numberFormat);
  let facts: FormatFacts | undefined;
  try {
    const code = (typeof numberFormat === 'number' ? getFormatFromId(numberFormat) : numberFormat) || 'General';
    const { type } = code.length > LONGEST_FORMAT ? { type: 'error' } : getFormatInfo(code);
    const time = /\[(h+|m+|s+)\]/i.test(code) ? 'duration' : 'time';
    if (type !== 'error') facts = { code, kind: type === 'time' ? time : type.startsWith('date') ? 'date' : 'number' };
  } catch {
    facts = undefined;
  }
  known.set(numberFormat, facts);
  return facts;
}

function numberOf({ value, is1904 }: StoredCell, { kind }: FormatFacts): number {
  return Number(value) + (is1904 && kind === 'date' ? DAYS_BEFORE_1904 : 0);
}

/** With the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3. A longer whole number keeps all of its own. */
function plainNumber(value: string): string {
  return /^-?\d+$/.test(value) ? value : canonicalNumber(Number(value).toPrecision(15))!;
}

export function shownCell(cell: StoredCell): ShownCell {
  const { type, value } = cell;
  if (type === 'uncalculated') return { text: '', unknown: UNCALCULATED };
  if (type === 'boolean') return { text: value.toUpperCase(), foreign: () => [value] };
  const facts = factsOf(cell.format);
  if (type === 'error' || (type === 'text' && !facts?.code.match(/[@;]/))) return { text: value };
  try {
    if (type === 'text') return { text: format(facts!.code, value).trim() };
    if (facts) return facts.kind === 'number' ? shownNumber(cell, facts.code) : shownDate(cell, facts);
  } catch {
    // It is reported below, like a format that cannot be parsed.
  }
  return { text: '', unknown: 'has a number format that cannot be read' };
}

function shownNumber({ value }: StoredCell, code: string): ShownCell {
  const show = (pattern: string): string => format(pattern, Number(value), OPTIONS).replace(/\s+/g, ' ').trim();
  // Excel takes only the sign from `[$€-407]`. LibreOffice takes that country's decimal mark too.
  const excel = code.includes('[$') ? code.replace(/\[\$([^\]-]*)-[^\]]*\]/g, '"$1"') : code;
  const text = show(excel);
  const alternatives = [];
  if (excel !== code) alternatives.push(show(code));
  // An accounting format sets the sign apart from the number.
  if (code.includes('*')) alternatives.push(text.replaceAll(' ', ''));
  // How many digits General shows depends on the program and on the column's width.
  if (/^general$/i.test(code) && text !== value) alternatives.push(plainNumber(value));
  const withComma = (group: string): string => text.replace(/[.,](?=\d)/g, (mark) => (mark === '.' ? ',' : group));
  return { text, alternatives, foreign: () => [withComma('.'), withComma(' ')] };
}

function shownDate(cell: StoredCell, facts: FormatFacts): ShownCell {
  const show = (pattern: string): string => format(pattern, numberOf(cell, facts)).trim();
  const time = SYSTEM_DATES.get(cell.format);
  if (time === undefined) return { text: show(facts.code) };
  return {
    text: show(facts.code),
    alternatives: [show(`yyyy-mm-dd${time}`)],
    foreign: () => FOREIGN_DATES.map((pattern) => show(pattern + time)),
  };
}

export interface CellValue {
  /** A plain number, or a date and time as `2031-05-17 09:30:00`. */
  text: string;
  kind: FormatFacts['kind'];
  /** As it is shown, where its format pads it with zeros, as for a postcode. */
  padded?: string;
}

/** For a cell of the type `number`. Gives nothing where its format cannot be understood. */
export function valueOf(cell: StoredCell): CellValue | undefined {
  const facts = factsOf(cell.format);
  if (!facts) return undefined;
  const { code, kind } = facts;
  const number = numberOf(cell, facts);
  if (kind === 'number') {
    const isPadded = /^0[0\\ -]*0$/.test(code) && Number.isInteger(number);
    return { kind, text: plainNumber(cell.value), padded: isPadded ? format(code, number) : undefined };
  }
  const milliseconds = Math.round(number * 86_400_000);
  const seconds = milliseconds % 1000 === 0 ? 'ss' : 'ss.000';
  if (kind === 'duration') return { kind, text: format(`[hh]:mm:${seconds}`, number) };
  if (kind === 'time' && number < 1) return { kind, text: format(`hh:mm:${seconds}`, number) };
  const pattern = milliseconds % 86_400_000 === 0 ? 'yyyy-mm-dd' : `yyyy-mm-dd hh:mm:${seconds}`;
  return { kind, text: format(pattern, numberOf(cell, { code, kind: 'date' }) + 1e-9) };
}
