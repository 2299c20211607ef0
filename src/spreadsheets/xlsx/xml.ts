import { Parser } from 'htmlparser2';
import { decodeText } from '../../common/decode.js';
import { damaged } from '../limits.js';

const DEEPEST = 100;

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes, which differ between programs. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent?: string): void;
  /** `text` is what stood after the last tag, which is all of it for an element with no children. */
  close?(name: string, text: string, parents: readonly string[]): void;
}

export function visitXml(bytes: Buffer, visitor: XmlVisitor): void {
  const open: string[] = [];
  let text = '';
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1);
        visitor.open?.(name, attributes, open.at(-1));
        if (open.push(name) > DEEPEST) throw damaged();
        text = '';
      },
      ontext: (part) => void (text += part),
      onclosetag() {
        const name = open.pop()!;
        visitor.close?.(name, text, open);
        text = '';
      },
    },
    { xmlMode: true },
  );
  const xml = decodeText(bytes);
  parser.write(xml);
  // The parser would close by itself what was cut short.
  if (open.length > 0 || !xml.trimStart().startsWith('<')) throw damaged();
  parser.end();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** A workbook writes what XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x') && !text.includes('\r')) return text;
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

/** The runs of each `container`, joined. Japanese reading aids are no part of the text. */
export function textsOf(bytes: Buffer, container: string): string[] {
  const texts: string[] = [];
  let runs = '';
  visitXml(bytes, {
    close(name, text, parents) {
      if (name === 't' && parents.at(-1) !== 'rPh') runs += text;
      if (name === 'br') runs += '\n';
      if (name !== container) return;
      texts.push(unescaped(runs));
      runs = '';
    },
  });
  return texts;
}
