import { ENGINES } from '../dialects/engines.js';
import type { EngineName } from '../dialects/traits.js';

export interface Token {
  /** A `name` is a quoted identifier, a `body` is PostgreSQL's `$$...$$`, `rows` follow its COPY, and a `value` is a `${name}`. */
  kind: 'rows' | 'space' | 'comment' | 'string' | 'name' | 'body' | 'value' | 'word' | 'sign';
  text: string;
  offset: number;
}

const COMMON = {
  space: String.raw`\s+`,
  value: String.raw`\$\{[^}]*\}`,
  word: String.raw`[\p{L}\d_]+`,
  sign: '[^]',
};

export function* tokenize(sql: string, engine: EngineName, from = 0): Generator<Token, undefined> {
  const spellings = Object.entries({ ...ENGINES[engine].tokens, ...COMMON });
  const next = new RegExp(spellings.map(([kind, pattern]) => `(?<${kind}>${pattern})`).join('|'), 'uy');
  next.lastIndex = from;
  for (let found = next.exec(sql); found; found = next.exec(sql)) {
    const [kind] = spellings.find(([name]) => found.groups![name] !== undefined)!;
    yield { kind: kind as Token['kind'], text: found[0], offset: found.index };
  }
}

export function isCode({ kind }: Token): boolean {
  return kind !== 'space' && kind !== 'comment';
}

/** The bare words, in capitals. */
export function wordsOf(sql: string, engine: EngineName, most = Infinity): string[] {
  const words: string[] = [];
  for (const { kind, text } of tokenize(sql, engine)) {
    if (kind === 'word' && !/^(\d+|M)$/.test(text)) words.push(text.toUpperCase());
    if (words.length === most) break;
  }
  return words;
}

const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  0: '\0',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

/** What a quoted text says. */
export function contentOf({ text }: Token, backslashes: boolean): string {
  const prefixed = /^e/i.test(text);
  const mark = text[prefixed ? 1 : 0]!;
  const escape = new RegExp(backslashes || prefixed ? `${mark}${mark}|\\\\[^]` : mark + mark, 'g');
  return text.slice(prefixed ? 2 : 1, -1).replace(escape, (found) => ESCAPES[found[1]!] ?? found[1]!);
}
