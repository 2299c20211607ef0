// Between a file and the name that is looked up, a text is unescaped, straightened, filled in and cut. A trace keeps,
// for each of its characters, where that was written.
import { withoutInvisible } from '../../common/invisible.js';
import type { Source } from '../../common/source.js';
import type { SourceText, TextSpan } from '../source-text.js';

export interface FileSpan extends TextSpan {
  text: SourceText;
}

interface Origin extends TextSpan {
  /** The characters of one step, or of one cell, share it. */
  piece: { text: SourceText };
}

export interface TextTrace {
  text: string;
  origins: (Origin | undefined)[];
}

const MARK = /["'“”„«»‘’‚]/;
const DASH = /[-\u2010-\u2013]/;

/** Where each character of `derived` is in `written`, from `from` on. They may differ in escapes, marks and spaces. */
function align(derived: string, written: string, from: number): TextSpan[] | undefined {
  const spans: TextSpan[] = [];
  let [at, start] = [from, from];
  while (spans.length < derived.length) {
    const [sign, other = ''] = [derived[spans.length]!, written[at]];
    if (sign === other || [MARK, DASH, /\s/].some((kind) => kind.test(sign) && kind.test(other))) {
      // YAML doubles an apostrophe between apostrophes.
      at += sign === "'" && written[at + 1] === "'" && derived[spans.length + 1] !== "'" ? 2 : 1;
      spans.push({ start, end: at });
      start = at;
    } else if (other === '\\') at++;
    else if (/[\s\\]/.test(sign) || withoutInvisible(sign) === '') spans.push({ start: at, end: at });
    else if (other !== '' && spans.length > 0 && (/[\s'"]/.test(other) || withoutInvisible(other) === '')) start = ++at;
    else if (other !== '' && from === 0 && (/\s/.test(other) || withoutInvisible(other) === '')) start = ++at;
    else return undefined;
  }
  return spans;
}

function traceAt(derived: string, text: SourceText, offset: number): TextTrace | undefined {
  const piece = { text };
  const spans = align(derived, text.text, offset);
  return spans && { text: derived, origins: spans.map((span) => ({ ...span, piece })) };
}

/** Finds a text on its line. The column is only near it, since it was counted after cleaning. */
export function locate(derived: string, text: SourceText, { line, column }: Source): TextTrace | undefined {
  const { start, end } = text.spanOfLine(line - 1);
  const near = Math.min(end, text.offsetAt({ line: line - 1, character: column - 1 }));
  for (let gap = 0; gap <= Math.max(near - start, end - near); gap++) {
    for (const at of [near + gap, near - gap].filter((each) => each >= start && each < end)) {
      const trace = /\s/.test(text.text[at]!) ? undefined : traceAt(derived, text, at);
      if (trace) return trace;
    }
  }
  return undefined;
}

/** Finds cells one after the other, from `from` on. They may be in rows of `|`, or in YAML's lists and maps. */
export function locateCells(cells: string[], text: SourceText, from: number): TextTrace[] {
  const starts = /^[ \t]*#.*|(?<=(?:[|[{,:]|^[ \t]*-?)[^\S\n]*["'“‘]?)\S/gm;
  const end = /["'”’]?[^\S\n]*(?:[|\]},:#]|$)/my;
  const isWhole = ({ origins }: TextTrace): boolean => {
    end.lastIndex = origins.at(-1)!.end;
    return end.test(text.text);
  };
  const find = (cell: string): TextTrace | undefined => {
    starts.lastIndex = from;
    for (let found; (found = starts.exec(text.text));) {
      const trace = found[0].length === 1 ? traceAt(cell, text, found.index) : undefined;
      if (!trace || !isWhole(trace)) continue;
      from = trace.origins.at(-1)!.end;
      return trace;
    }
    return undefined;
  };
  return cells.map((cell) => (cell === '' ? undefined : find(cell)) ?? untraced(cell));
}

export function untraced(text: string): TextTrace {
  return { text, origins: Array<undefined>(text.length).fill(undefined) };
}

/** A trace of a text that was made from `parent` by adding or dropping escapes, marks and spaces. */
export function derive(text: string, parent: TextTrace): TextTrace {
  if (text === parent.text) return parent;
  const spans = align(text, parent.text, 0);
  if (!spans) return untraced(text);
  const origins = spans.map(({ start, end }) => {
    const first = parent.origins[start];
    return first && { ...first, end: start === end ? first.start : (parent.origins[end - 1] ?? first).end };
  });
  return { text, origins };
}

export function slice({ text, origins }: TextTrace, start: number, end = text.length): TextTrace {
  return { text: text.slice(start, end), origins: origins.slice(start, end) };
}

/** Puts a trace in place of each match for which there is one. */
export function substitute(
  trace: TextTrace,
  pattern: RegExp,
  replacement: (found: RegExpExecArray) => TextTrace | undefined,
): TextTrace {
  const parts: TextTrace[] = [];
  let at = 0;
  for (const found of trace.text.matchAll(pattern)) {
    const part = replacement(found);
    if (!part) continue;
    parts.push(slice(trace, at, found.index), part);
    at = found.index + found[0].length;
  }
  parts.push(slice(trace, at));
  return { text: parts.map(({ text }) => text).join(''), origins: parts.flatMap(({ origins }) => origins) };
}

/** Nothing where the text was put together from several places. */
export function writtenSpan({ origins }: TextTrace): FileSpan | undefined {
  const [first, last] = [origins[0], origins.at(-1)];
  if (!first || !last || origins.some((origin) => origin?.piece !== first.piece)) return undefined;
  return { text: first.piece.text, start: first.start, end: last.end };
}
