// Guesses where a tester has left out quotation marks.
import { enquote, QUOTED } from '../model/target.js';
import type { Lexicon } from './meaning.js';

const ADDRESS = new RegExp(String.raw`${QUOTED}|(?<= )(?:https?:/)?/[^\s"]*`, 'g');
const KEY_NAME = String.raw`(?:ctrl|control|shift|alt)\+\w+|enter|return|tab|escape|esc|space|backspace|delete|arrow[_ ]?(?:up|down|left|right)`;
const KEY = new RegExp(String.raw`${QUOTED}|(?<=\b(?:press|hit|send|keys?)(?: the| "[^"]*")? )(?:${KEY_NAME})\b`, 'gi');
const WORD = new RegExp(String.raw`(?:${QUOTED}|\S)+`, 'g');
const NO_NAME = /["'’]|^[\d\W]+$|^\d+(st|nd|rd|th|x\d+|m?s)$/;

export function withAddressesAndKeysQuoted(text: string): string {
  const capitalised = (key: string): string =>
    key.toLowerCase().replace(/^.|(?<=^arrow)./g, (sign) => sign.toUpperCase());
  return text
    .replace(ADDRESS, (part) => (part.startsWith('"') ? part : enquote(part)))
    .replace(KEY, (part) => (part.startsWith('"') ? part : enquote(capitalised(part))));
}

/** In `I click Sign up`, the words that no step has are probably a name. A step's first words never are. */
export function withNamesQuoted(text: string, lexicon: Lexicon): string {
  const words: string[] = text.match(WORD) ?? [];
  const hasSubject = words[0] === 'I';
  const isName = words.map(
    (word, at) =>
      at > (hasSubject ? 1 : 0) &&
      !NO_NAME.test(word) &&
      (!lexicon.recognise(word) || (hasSubject && /^\p{Lu}\p{Ll}/u.test(word))),
  );
  // An expected text goes on to the end, whatever its words.
  const first = isName.indexOf(true);
  if (
    !text.includes('"') &&
    /^(be|contain|see)$/i.test(words[first - 1] ?? '') &&
    !/^I .* (button|link|field)$/.test(text)
  ) {
    isName.fill(true, first);
  }
  const runs: { words: string[]; isName: boolean }[] = [];
  for (const [at, word] of words.entries()) {
    if (isName[at] && isName[at - 1]) runs.at(-1)!.words.push(word);
    else runs.push({ words: [word], isName: isName[at]! });
  }
  return runs.map((run) => (run.isName ? enquote(run.words.join(' ')) : run.words[0])).join(' ');
}
