import { QUOTED } from '../model/target.js';

/** A quoted text, or a `${value}` that stands outside one. */
const USERS_TEXT = new RegExp(String.raw`${QUOTED}|\$\{[^}"]{0,200}\}`, 'g');
const ADDRESS = /^"(\/|https?:\/\/)/;

/** No everyday sentence has more words of its own, and the limit keeps every rule quick. */
export const LONGEST_MASKED = 400;

/** A step with what the tester has quoted put aside, so that no rule can read or change it. */
export class MaskedStep {
  /** Each quoted text is its number: `I type "0" into "1"`. An address is `"/0"`. */
  readonly words: string;
  private readonly texts: string[] = [];

  constructor(text: string) {
    this.words = text.replace(USERS_TEXT, (own) => {
      const number = this.texts.push(own) - 1;
      return own.startsWith('$') ? `\${${number}}` : `"${ADDRESS.test(own) ? '/' : ''}${number}"`;
    });
  }

  /** Puts the tester's texts back into words that were made from `words`. */
  restore(words: string, show: (text: string) => string = (same) => same): string {
    return words.replace(/"\/?(\d+)"|\$\{(\d+)\}|"[^"]*"/g, (mask, quoted?: string, value?: string) =>
      show(this.texts[Number(quoted ?? value)] ?? mask),
    );
  }
}
