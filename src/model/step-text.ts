import { withoutInvisible } from '../common/invisible.js';

/** Each mark that opens a quoted text, and the marks that may close it. */
const CLOSERS: Record<string, string> = {
  '"': '"”“',
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '«': '»',
  '»': '«»',
  "'": "'’",
  '‘': "’‘'",
  '’': "’'",
  '‚': "‘’'",
};

/** Straight quotation marks that pair up, single plain spaces, and nothing that a word processor adds. */
const CLEAN =
  /^(?:[^"'“”„«»‘’‚\s\u00ad\u061c\u200b-\u2013\u202a-\u202e\u2060-\u2069]| (?![ ,:]|$)|"(?:[^"\\“”]|\\.)*")*$/;

/**
 * A step as it would have been typed in a plain editor. Marks that delimit a text become straight double ones, and
 * white space between words becomes one space. What stands inside a text is kept as it is.
 */
export function tidyStep(written: string): string {
  const text = written.trim();
  if (CLEAN.test(text)) return text;
  let tidy = '';
  // A mark that finds no partner is not searched for again, which would take quadratic time.
  const unpaired = new Set<string>();
  for (let index = 0; index < text.length; index++) {
    const sign = text[index]!;
    const opens =
      sign in CLOSERS && !unpaired.has(sign) && (sign === '"' || index === 0 || /[\s(,\p{Cf}]/u.test(text[index - 1]!));
    const end = opens ? endOfQuoted(text, index) : undefined;
    if (opens && end === undefined) unpaired.add(sign);
    if (end !== undefined) {
      tidy += straighten(sign, text.slice(index + 1, end));
      index = end;
    } else if (withoutInvisible(sign) === '') continue;
    else if (/^\p{L}[\u2010-\u2013]\p{L}$/u.test(text.slice(index - 1, index + 2))) tidy += '-';
    else if (!/\s/.test(sign)) tidy += sign;
    else if (!/[\s,:]/.test(text[index + 1] ?? '') && !tidy.endsWith(' ')) tidy += ' ';
  }
  return tidy.trim();
}

function endOfQuoted(text: string, start: number): number | undefined {
  const endsWord = (end: number): boolean =>
    /^(?:$|[\s\p{Cf}]|[.,:;)](?:$|[\s\p{Cf}]))/u.test(text.slice(end + 1, end + 3));
  let curly: number | undefined;
  for (const end of closingMarks(text, start)) {
    // Curly marks inside a straight pair are part of the text, unless the straight mark after them opens the next text.
    if (text[start] === '"' && text[end] === '"') return endsWord(end) ? end : (curly ?? end);
    if (endsWord(end)) curly ??= end;
    if (curly !== undefined && text[start] !== '"') break;
  }
  return curly;
}

/** Where the text may end, leaving out escaped marks and the ends of quotations that stand inside it. */
function* closingMarks(text: string, start: number): Generator<number> {
  const opener = text[start]!;
  let inner = 0;
  for (let index = start + 1; index < text.length; index++) {
    const sign = text[index]!;
    if (sign === '\\') index++;
    else if (opener === '“' && /^[\s“][“"]\S/.test(text.slice(index - 1, index + 2))) inner++;
    else if (!CLOSERS[opener]!.includes(sign)) continue;
    else if (inner > 0) inner--;
    else yield index;
  }
}

function straighten(opener: string, inside: string): string {
  if (opener === '"') return `"${inside}"`;
  // French typography pads its marks with a space.
  const bare = opener === '«' ? inside.replace(/^\s|\s$/g, '') : inside;
  return `"${bare.replace(/\\.|"/g, (sign) => (sign === '"' ? '\\"' : sign === "\\'" ? "'" : sign))}"`;
}
