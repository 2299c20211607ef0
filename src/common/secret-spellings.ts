// A secret changes on its way through an address, JSON, HTML, a header or a style. These patterns find it again.
import { escapeRegExp } from './escape-regexp.js';

/** In a longer pattern the engine gives up, so a key of many lines is looked for in pieces. */
const LONGEST_PIECE = 400;
/** A shorter secret, in another case or in Base64, would be found in ordinary words. */
const SHORTEST_RECASED = 4;
const SHORTEST_ENCODED = 6;

const SPACE = String.raw`(?:\s|\+|%(?:25)?(?:20|0[9ad]|c2%(?:25)?a0)|&(?:nbsp|#\d+|#x[\da-f]+);|\\{1,4}(?:[nrt]|u00[\da-f]{2})){1,40}`;

export interface Spelling {
  /** In lower case, some plain text that every match holds. It is far quicker to look for than the pattern. */
  hint: string;
  pattern: RegExp;
}

export function spellingsOf(secret: string): Spelling[] {
  const text = secret.trim();
  // A password such as "a" would otherwise blot out every word that holds the letter.
  if (text.length < SHORTEST_RECASED)
    return [
      { hint: hintIn(text), pattern: new RegExp(String.raw`(?<![\p{L}\p{N}])${spelled(text)}(?![\p{L}\p{N}])`, 'gu') },
    ];
  return [
    ...(secret.length < SHORTEST_ENCODED ? [] : piecesOf(secret).flatMap(inBase64)),
    ...piecesOf(text).map((piece) => ({ hint: hintIn(piece), pattern: new RegExp(spelled(piece), 'giu') })),
  ];
}

/** No encoder changes a plain letter or a digit. */
function hintIn(text: string): string {
  const runs = text.match(/[A-Za-z\d]+(?!\p{M})/gu) ?? [];
  return (runs.sort((a, b) => b.length - a.length)[0] ?? '').slice(-16).toLowerCase();
}

function piecesOf(text: string): string[] {
  const signs = [...text];
  const count = Math.ceil(signs.length / LONGEST_PIECE);
  const size = Math.ceil(signs.length / count);
  return Array.from({ length: count }, (_, index) => signs.slice(index * size, (index + 1) * size).join(''));
}

/** Each sign may be spelled in a way of its own, since no two encoders agree on which to escape. */
function spelled(text: string): string {
  return text.replace(/\s+|\\+|[^A-Za-z\d]/gu, (sign) => {
    if (/^\s/.test(sign)) return SPACE;
    if (sign.startsWith('\\')) return `(?:${escapesOf('\\').join('|')}|\\\\){1,${8 * sign.length}}`;
    const cases = new Set([sign, sign.toLowerCase(), sign.toUpperCase(), sign.normalize('NFD'), sign.normalize('NFC')]);
    const choices = [...cases].flatMap((each) => [...escapesOf(each), String.raw`\\{0,7}${escapeRegExp(each)}`]);
    // SQL, CSV and the shell double a quotation mark, or step out of the quotes for it.
    const quoted = sign === "'" ? [String.raw`'\\''`, "''"] : sign === '"' ? ['""'] : [];
    return `(?:${[...quoted, ...new Set(choices)].join('|')})`;
  });
}

function escapesOf(sign: string): string[] {
  const hex = (code: number, digits: number): string =>
    code
      .toString(16)
      .padStart(digits, '0')
      .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const code = sign.codePointAt(0)!;
  return [
    [...Buffer.from(sign)].map((byte) => `%(?:25){0,2}${hex(byte, 2)}`).join(''),
    `&(?:amp;)?(?:#0*${code}|#[xX]0*${hex(code, 1)}|[A-Za-z]{2,8});`,
    sign
      .split('')
      .map((unit) => String.raw`\\{1,4}u${hex(unit.charCodeAt(0), 4)}`)
      .join(''),
    ...(code < 256 ? [String.raw`(?:%|\\{1,4}x)${hex(code, 2)}`] : []),
  ];
}

/** What stands before it, such as a user's name, shifts it by none, one or two bytes. */
function inBase64(text: string): Spelling[] {
  const edge = String.raw`[\w+/-]{0,2}`;
  return [0, 1, 2].map((shift) => {
    const bytes = Buffer.from(' '.repeat(shift) + text);
    const core = bytes.toString('base64').slice(Math.ceil((shift * 4) / 3), Math.floor((bytes.length * 4) / 3));
    const anyAlphabet = core.replaceAll('+', '(?:[+ -]|%2[Bb])').replaceAll('/', String.raw`(?:\\?/|_|%2[Ff])`);
    return { hint: hintIn(core), pattern: new RegExp(`${edge}${anyAlphabet}${edge}(?:=|%3[Dd]){0,2}`, 'g') };
  });
}
