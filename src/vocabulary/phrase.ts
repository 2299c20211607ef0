import { KINDS } from '../model/kinds.js';
import { TARGET } from '../model/target.js';

/** What a `{name}` in a rule stands for. A digit after it, as in `{target2}`, tells two of a kind apart. */
const PARTS: Record<string, string> = {
  text: '"[^"]*"',
  address: String.raw`"/\d+"`,
  target: TARGET,
  kind: KINDS.join('|'),
  number: String.raw`\d+`,
  not: '(?: not)?',
  rest: '.+',
};

/** Whole words of a masked step. What a `{name}` or a named group has matched can be put into a template. */
export class Phrase {
  private compiled?: RegExp;

  constructor(private readonly pattern: RegExp) {}

  isIn(words: string): boolean {
    return words.search(this.regexp) >= 0;
  }

  replace(words: string, template: string): string {
    return words.replace(this.regexp, template.replace(/\{(\w+)\}/g, '$<$1>'));
  }

  private get regexp(): RegExp {
    if (this.compiled) return this.compiled;
    const source = this.pattern.source.replace(
      /\{([a-z]+)(\d?)\}/g,
      (_, part: string, digit: string) => `(?<${part}${digit}>${PARTS[part]})`,
    );
    return (this.compiled = new RegExp(String.raw`(?<![\w-])(?:${source})(?![\w-])`, 'g'));
  }
}
