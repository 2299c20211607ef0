import { StepFailure } from '../common/errors.js';
import { type Kind, KINDS } from './kinds.js';

export type TargetSegment =
  /** An element's name, a map's key or a remembered item: which one depends on where it stands. */
  | { kind: 'name'; text: string }
  /** Counts from 1. */
  | { kind: 'position'; position: number | 'last' }
  | { kind: 'every' }
  /** Such as `the "Save" button`. With no `text`, it is the only one of its kind. */
  | { kind: 'labelled'; as: Kind | 'cell'; text?: string }
  /** Such as `the item containing "Tea"`. With `whole`, as in `the "Tea" row`, a part of it has just these words. */
  | { kind: 'words'; noun: 'item' | 'row'; text: string; whole: boolean };

/** A chain such as `"remove" of "Backpack" in "lines"`, outermost segment first. */
export interface Target {
  segments: TargetSegment[];
}

export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const MODELLED = String.raw`${QUOTED}|item \d+|the first item|the last item|every item`;
const KIND = `table on the page|${KINDS.join('|')}`;
const UNMODELLED = [
  `the ${QUOTED} (?:${KIND}|cell|row|item)`,
  `the (?:text|(?:item|row) containing) ${QUOTED}`,
  `the (?:${KIND})`,
  String.raw`row \d+|the first row|the last row|every row`,
].join('|');
const SEGMENT = `(?:${MODELLED}|${UNMODELLED})`;
export const TARGET = `${SEGMENT}(?: (?:of|in) ${SEGMENT})*`;
/** A chain of a model's names, keys and positions alone. */
export const MODELLED_TARGET = new RegExp(`^(?:${MODELLED})(?: (?:of|in) (?:${MODELLED}))*$`);

const NEXT_SEGMENT = new RegExp(`(${SEGMENT})(?:$| (?:of|in) (?!$))`, 'y');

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
  const segments: TargetSegment[] = [];
  let at = 0;
  do {
    NEXT_SEGMENT.lastIndex = at;
    const written = NEXT_SEGMENT.exec(text)?.[1];
    at = NEXT_SEGMENT.lastIndex;
    if (written === undefined) {
      throw new StepFailure(`${text} is not a target. Write one like "remove" of "Backpack" in "lines".`);
    }
    if (segments.length === DEEPEST_TARGET) throw new StepFailure(`A target has at most ${DEEPEST_TARGET} parts.`);
    segments.unshift(parseSegment(written, fill));
  } while (at < text.length);
  return { segments };
}

/** For a table cell or code: a plain element name needs no quotation marks there. */
export function toTarget(target: Target | string): Target {
  if (typeof target !== 'string') return target;
  // A model may call an element "the menu" or "row 1".
  const isChain = MODELLED_TARGET.test(target) || (target.includes('"') && new RegExp(`^${TARGET}$`).test(target));
  return isChain ? parseTarget(target) : { segments: [{ kind: 'name', text: target }] };
}

export function fieldLabelled(text: string): Target {
  return { segments: [{ kind: 'labelled', as: 'field', text }] };
}

function parseSegment(written: string, fill: (text: string) => string): TargetSegment {
  if (written.startsWith('"')) return { kind: 'name', text: fill(unquote(written)) };
  if (written.startsWith('every ')) return { kind: 'every' };
  if (written.startsWith('the last ')) return { kind: 'position', position: 'last' };
  if (written.startsWith('the first ')) return { kind: 'position', position: 1 };
  if (written.startsWith('the ')) return parseUnmodelled(written, fill);
  const position = Number(written.split(' ')[1]);
  if (position < 1) throw new StepFailure('Positions count from 1, so there is no item 0.');
  return { kind: 'position', position };
}

function parseUnmodelled(written: string, fill: (text: string) => string): TargetSegment {
  const [quoted] = new RegExp(QUOTED).exec(written) ?? [];
  const text = quoted && fill(unquote(quoted));
  if (text?.trim() === '') throw new StepFailure(`${written} names nothing: its words are empty.`);
  const noun = written.replace(quoted ?? '', '').replace(/^the +| +$| on the page$/g, '');
  if (!/^(item|row)/.test(noun)) return { kind: 'labelled', as: noun as Kind, text };
  const whole = !noun.endsWith('containing');
  return { kind: 'words', noun: noun.startsWith('row') ? 'row' : 'item', text: text!, whole };
}
