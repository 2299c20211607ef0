import { StepFailure } from '../common/errors.js';

export type TargetSegment =
  /** An element's name, a map's key or a remembered item: which one depends on where it stands. */
  | { kind: 'name'; text: string }
  /** Counts from 1. */
  | { kind: 'position'; position: number | 'last' }
  | { kind: 'every' };

/** A chain such as `"remove" of "Backpack" in "lines"`, outermost segment first. */
export interface Target {
  segments: TargetSegment[];
}

export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const SEGMENT = String.raw`(?:${QUOTED}|item \d+|the first item|the last item|every item)`;
export const TARGET = String.raw`${SEGMENT}(?: (?:of|in) ${SEGMENT})*`;

export const DEEPEST_TARGET = 64;

/** Only a quotation mark and a backslash are escaped, so `"\d+"` and `"C:\temp"` stay as typed. */
export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

export function enquote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Reads a chain as it is written in a step. `fill` is applied to each quoted text. */
export function parseTarget(text: string, fill: (text: string) => string = (same) => same): Target {
  const next = new RegExp(`(${SEGMENT})(?:$| (?:of|in) (?!$))`, 'y');
  const segments: TargetSegment[] = [];
  do {
    const written = next.exec(text)?.[1];
    if (written === undefined) {
      throw new StepFailure(`${text} is not a target. Write one like "remove" of "Backpack" in "lines".`);
    }
    if (segments.length === DEEPEST_TARGET) throw new StepFailure(`A target has at most ${DEEPEST_TARGET} parts.`);
    segments.unshift(parseSegment(written, fill));
  } while (next.lastIndex < text.length);
  return { segments };
}

/** For a table cell or code: a plain element name needs no quotation marks there. */
export function toTarget(target: Target | string): Target {
  if (typeof target !== 'string') return target;
  return new RegExp(`^${TARGET}$`).test(target) ? parseTarget(target) : { segments: [{ kind: 'name', text: target }] };
}

function parseSegment(written: string, fill: (text: string) => string): TargetSegment {
  if (written.startsWith('"')) return { kind: 'name', text: fill(unquote(written)) };
  if (written === 'every item') return { kind: 'every' };
  if (written === 'the last item') return { kind: 'position', position: 'last' };
  const position = written === 'the first item' ? 1 : Number(written.slice('item '.length));
  if (position < 1) throw new StepFailure('Positions count from 1, so there is no item 0.');
  return { kind: 'position', position };
}
