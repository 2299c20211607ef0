// Puts a tester's own values and targets into a wording, each where it most likely belongs.
import { TARGET } from '../model/target.js';

interface Part {
  text: string;
  /** The words between it and its neighbours. */
  before: string[];
  after: string[];
}

export interface Filled {
  words: string;
  /** From 0 up: how badly the parts and the places fit. */
  misfit: number;
}

const MOST_PARTS = 5;
const LEFT_OVER = 1;
const LEFT_EMPTY = 0.8;

const NUMBER = String.raw`(?<![\w"$/{])-?\d+(?:\.\d+)?|(?<=\dx)\d+`;
const WHOLE = new RegExp(`${TARGET}|${NUMBER}`, 'g');
const PLACE = /"[^"]*"|\d+(?:\.\d+)?|\bWORD\b/g;
const BEFORE_VALUE = /^(with|as|be|is|equals?|contain(s|ing)?|text|value|to|than|type|enter|see|password|label)$/;
const BEFORE_TARGET = /^(into|in|from|of|on|for|over|element|fill|set)$/;
const NAMED_BY_NOUN = /^(page|table|data)$/;
const NAMES_VALUE = /^(attribute|property|class|style|cookie|key|option|file|header|text)$/;

/** `spelling` has stand-ins such as `"element"`, and `words` are the tester's, masked. */
export function fill(spelling: string, words: string): Filled {
  const places = partsOf(spelling, PLACE);
  const best = readingsOf(words)
    .map((parts) => assign(places, parts.slice(0, MOST_PARTS)))
    .sort((a, b) => a.misfit - b.misfit)[0]!;
  let next = 0;
  return { words: spelling.replace(PLACE, (standIn) => best.texts[next++] ?? standIn), misfit: best.misfit };
}

/** The "in" or "of" in a chain may also be a word of the step, between a value and a target. */
function readingsOf(words: string): Part[][] {
  const joints = [...words.matchAll(/ (?:in|of) (?=the |")/g)].slice(0, 2);
  const broken = joints.map(({ index }) => `${words.slice(0, index)} ${words.slice(index)}`);
  return [words, ...broken].map((reading) => partsOf(reading, WHOLE));
}

function partsOf(text: string, pattern: RegExp): Part[] {
  const between = text
    .split(pattern)
    .map((words) => words.match(/[\w=-]+/g)?.filter((word) => !/^(the|an?)$/.test(word)) ?? []);
  return (text.match(pattern) ?? []).map((part, at) => ({ text: part, before: between[at]!, after: between[at + 1]! }));
}

function assign(places: Part[], parts: Part[], all = parts): { texts: (string | undefined)[]; misfit: number } {
  const [place, ...others] = places;
  if (!place || parts.length === 0) {
    const spare = parts.filter(({ text }) => /["\d]/.test(text)).length;
    return { texts: [], misfit: spare * LEFT_OVER + places.length * LEFT_EMPTY };
  }
  const choices = parts.flatMap((part, at) => {
    const text = asWritten(part, place);
    if (text === undefined) return [];
    const rest = assign(
      others,
      parts.filter((each) => each !== part),
      all,
    );
    return [{ texts: [text, ...rest.texts], misfit: rest.misfit + at * 0.02 + misfitOf(part, place, all) }];
  });
  // A flow may have any number of parameters, and trying each empty would take too long.
  const rest = others.length > MOST_PARTS && choices[0] ? choices[0] : assign(others, parts, all);
  choices.push({ texts: [undefined, ...rest.texts], misfit: rest.misfit + LEFT_EMPTY });
  return choices.sort((a, b) => a.misfit - b.misfit)[0]!;
}

function isForTarget({ text }: Part): boolean {
  return text === '"element"' || text === '"collection"';
}

/** The part as that place needs it, if it can stand there at all. */
function asWritten({ text }: Part, place: Part): string | undefined {
  const isNumber = /^[-\d]/.test(text);
  if (place.text === 'WORD') return undefined;
  if (isForTarget(place)) return isNumber || /^the (dialog|list|tab|option)$/.test(text) ? undefined : text;
  if (!place.text.startsWith('"')) return isNumber ? text : /^"#\d+"$/.test(text) ? text.slice(2, -1) : undefined;
  if (isNumber) return `"#${text}"`;
  return /^(?:the (?:text )?)?("[^"]*")(?: option)?$/.exec(text)?.[1];
}

function misfitOf(part: Part, place: Part, all: Part[]): number {
  const [before = '', after = '', wanted = ''] = [part.before.at(-1), part.after[0], place.before.at(-1)];
  if (!place.text.startsWith('"')) return /^("#)?1"?$/.test(part.text) === /s$/.test(place.after[0] ?? '') ? 0.1 : 0;
  if (/^[-\d]/.test(part.text)) return 0.4;
  const noun = place.after[0] ?? '';
  if (
    NAMED_BY_NOUN.test(noun) &&
    !/^(I open|I switch)/.test(part.before.join(' ')) &&
    !new RegExp(`\\b${noun}\\b`).test(`${before} ${after}`)
  )
    return 1.5;
  if (NAMES_VALUE.test(wanted) && [before, after].includes(wanted)) return 0;
  const at = all.indexOf(part);
  // Keywords with a list of arguments, as in `Input Text "name" "Ada"`, have the target first.
  const leadsList = all[at + 1] !== undefined && part.after.length === 0;
  const endsList = at > 0 && part.before.length === 0;
  const isTarget = leadsList || /^(should|with)$/.test(after) || (!endsList && BEFORE_TARGET.test(before));
  const isValue =
    part.text.startsWith('"/') || endsList || (!isTarget && (BEFORE_VALUE.test(before) || NAMES_VALUE.test(after)));
  if (before === wanted && !leadsList && !endsList && before !== '') return 0;
  if (isForTarget(place)) return isValue && /^"[^"]*"$/.test(part.text) ? 0.3 : 0.05;
  return isTarget && !isValue ? 0.3 : 0.05;
}
