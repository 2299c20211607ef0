// What can be expected of one element. Each gives the complaint, after the element's name, or nothing where it holds.
import { messageOf, StepFailure } from '../../common/errors.js';
import { fitsPattern } from '../../common/regexp.js';
import { addSecret, mask } from '../../common/secrets.js';
import { quote, shorten } from '../../common/wording.js';
import type { Facts, Read } from '../../in-page/protocol.js';
import { collapse, typographicSpellings } from '../../model/text.js';

const LONGEST_SHOWN = 500;

export interface TextOptions {
  not?: boolean;
  ignoreCase?: boolean;
}

export interface Expectation {
  /** What must be read besides the usual facts. */
  ask?: Omit<Read & { kind: 'facts' }, 'kind'>;
  /** It is about the value, so an element that only groups others will not do. */
  needsValue?: boolean;
  /** The buttons of a radio group count as one element, as they do for a value. */
  takesGroup?: boolean;
  /** An element that is not there meets it, provided that its container is. */
  state?: 'visible' | 'hidden';
  /** It says that something is not there, which only the page's whole answer can prove. */
  negative?: boolean;
  /** Any value will do, so one that has changed since the action is the one that is meant. */
  takesAny?: boolean;
  complaint(facts: Facts): string | undefined;
}

interface ValueCheck {
  wanted: string;
  /** Completes "should" or "should not". */
  wording: string;
  not?: boolean;
  negative?: boolean;
}

export function aboutValue(
  { wanted, wording, not = false, negative = not }: ValueCheck,
  matches: (value: string, facts: Facts) => boolean,
): Expectation {
  const shouldWhat = not ? `not ${wording}` : wording;
  return {
    negative,
    needsValue: true,
    complaint(facts) {
      const { value, secret, visible, verbatim } = facts;
      if (secret) [value ?? '', wanted].forEach(addSecret);
      if (value !== null && matches(value, facts) !== not) return undefined;
      if (facts.picture) return `should ${shouldWhat}, but it shows a picture and no words.`;
      const reading = [value, ...(facts.readings ?? [])].find((text) => wanted !== '' && text?.includes(wanted));
      if (value !== null)
        return `should ${shouldWhat}, but it is ${show(facts.chosen || (not && reading) || value, wanted)}.`;
      return `should ${shouldWhat}, but ${verbatim && visible ? 'it lacks the attribute that its value is read from' : 'it is hidden'}.`;
    },
  };
}

/** A long text is cut around the place that matters. */
export function show(text: string, wanted: string): string {
  if (text === '') return 'empty';
  const value = mask(text);
  const from = Math.max(0, value.indexOf(wanted) - LONGEST_SHOWN / 2);
  return quote((from > 0 ? '…' : '') + shorten(value.slice(from), LONGEST_SHOWN));
}

export function comparable(text: string, { verbatim = false, ignoreCase = false }): string {
  const plain = verbatim ? text.normalize('NFC') : collapse(text);
  return ignoreCase ? plain.toUpperCase().toLowerCase() : plain;
}

/** What must not be there is looked for with either kind of apostrophe, or a pasted text would always be absent. */
export function soughtAs(wanted: string, options: TextOptions & { verbatim?: boolean }): string[] {
  return (options.not ? typographicSpellings(wanted) : [wanted]).map((text) => comparable(text, options));
}

export function toBe(wanted: string, { not = false, ignoreCase }: TextOptions = {}): Expectation {
  const check = { wanted, wording: `be ${quote(wanted)}`, not, negative: not || wanted === '' };
  return aboutValue(check, (value, { verbatim, chosen, readings = [] }) => {
    const same = (text?: string): boolean =>
      text !== undefined &&
      soughtAs(wanted, { not, verbatim, ignoreCase }).includes(comparable(text, { verbatim, ignoreCase }));
    // A line break at the end of a text area cannot be seen.
    return same(value) || same(withoutLastLineBreaks(value)) || same(chosen) || readings.some(same);
  });
}

function withoutLastLineBreaks(text: string): string {
  return text.slice(0, text.split('').findLastIndex((sign) => sign !== '\n') + 1);
}

export function toContain(wanted: string, { not = false, ignoreCase }: TextOptions = {}): Expectation {
  return aboutValue({ wanted, wording: `contain ${quote(wanted)}`, not }, (value, { verbatim, readings = [] }) => {
    const has = (text: string): boolean =>
      soughtAs(wanted, { not, verbatim, ignoreCase }).some((part) =>
        comparable(text, { verbatim, ignoreCase }).includes(part),
      );
    return [value, ...readings].some(has);
  });
}

export function toMatch(pattern: string | RegExp, { not = false } = {}): Expectation {
  const expression = typeof pattern === 'string' ? compile(pattern) : pattern;
  return aboutValue(
    { wanted: '', wording: `match ${quote(typeof pattern === 'string' ? pattern : pattern.source)}`, not },
    (value, { readings = [] }) => [value, ...readings].some((text) => fitsPattern(text, expression)),
  );
}

function compile(pattern: string): RegExp {
  try {
    // \p{L} needs the u flag, which in turn refuses harmless escapes such as \-.
    return new RegExp(pattern, /\\[pPu]\{/.test(pattern) ? 'u' : '');
  } catch (error) {
    throw new StepFailure(`${quote(pattern)} is not a regular expression: ${messageOf(error).split(': ').at(-1)}.`);
  }
}

/** Asks of a field's validation message what `expectation` asks of a value. */
export function ofValidationMessage({ complaint, negative }: Expectation): Expectation {
  return {
    ask: { askValidation: true },
    takesGroup: true,
    negative,
    complaint({ validationMessage: value = null, ...facts }) {
      if (value === null) return `is ${facts.description}, which is no field.`;
      const fault = complaint({
        ...facts,
        value,
        verbatim: false,
        secret: false,
        chosen: undefined,
        readings: undefined,
      });
      return fault && `has a validation message that ${fault}`;
    },
  };
}
