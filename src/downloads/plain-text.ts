import { isEncodingGuessed } from '../common/decode.js';
import { findGarbled } from '../common/garbled.js';
import { quote } from '../common/wording.js';
import { around, comparable, type Searchable, type SearchOptions } from './searchable.js';

const BEYOND_ASCII = /[^\p{ASCII}]/u;
const BEYOND_WESTERN = /[^\p{ASCII}\xa0-ÿ€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/u;

export class PlainText implements Searchable {
  readonly text: string;

  constructor(
    text: string,
    private readonly bytes: Buffer,
  ) {
    this.text = text.normalize();
  }

  find(part: string, { ignoreCase }: SearchOptions): string | undefined {
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    const index = fold(this.text).indexOf(fold(part.normalize()));
    return index < 0 ? undefined : around(this.text, index, part.length);
  }

  doubt(part: string, options: SearchOptions): string | undefined {
    const [text, wanted] = [comparable(this.text, options), comparable(part, options)];
    if (text.includes(wanted) || text.includes(wanted.replaceAll('"', '""')))
      return 'The words are there, with other spacing or other quotation marks.';
    if (this.text.startsWith('{\\rtf')) return 'It is an RTF document, whose words are mixed with its formatting.';
    if (BEYOND_ASCII.test(part) || /[&<>"'/]/.test(part)) {
      if (comparable(unescaped(this.text), options).includes(wanted))
        return 'The words are there, written with escapes.';
    }
    return this.doubtOfEncoding(part);
  }

  /** Words beyond ASCII cannot be looked for in a file whose alphabet is not known. */
  doubtOfEncoding(part: string): string | undefined {
    if (!BEYOND_ASCII.test(part) || !isEncodingGuessed(this.bytes)) return undefined;
    const garbled = findGarbled(this.text);
    if (!garbled && !BEYOND_WESTERN.test(part.normalize())) return undefined;
    const sample = garbled ? `, which gives ${quote(garbled.word)}` : '';
    return `It is not UTF-8, and does not say which alphabet it is in. It was read as Western European text${sample}.`;
  }
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** With the escapes of JSON and XML undone. */
function unescaped(text: string): string {
  return text
    .replace(/\\(?:u([\da-f]{4})|(["/]))/gi, (_, code, sign) => sign ?? String.fromCharCode(parseInt(code, 16)))
    .replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)))
    .replace(/&(amp|lt|gt|quot|apos);/g, (_, name) => ENTITIES[name]!);
}
