// What may stand in `${}` besides a name: arithmetic, and a format after "as". It is parsed here, and never run as code.
import { StepFailure } from '../common/errors.js';
import { quote, shorten } from '../common/wording.js';
import { MEASURE_FORMATS, type MeasureFormat } from '../values/measures.js';
import { requireDateFormat } from './date-format.js';

export type Operator = '+' | '-' | '*' | '/';

export type Term = { name: string } | { literal: string } | { operator: Operator; left: Term; right: Term };

export interface Expression {
  term: Term;
  /** How to read values that could be read in two ways. */
  reading?: MeasureFormat;
  /** Such as `DD.MM.YYYY` or `0.00`. */
  format?: string;
}

const LONGEST_EXPRESSION = 500;
export const NUMBER_FORMAT = /^0(?:([.,])(0{1,20}))?$/;
const LITERAL = /^\p{Sc}? ?\.?\d[\d.,]*$/u;

/** Nothing for a plain name. `isName` tells a name with a hyphen in it from a subtraction. */
export function parseExpression(text: string, isName: (name: string) => boolean): Expression | undefined {
  if (!/[-+*/()]|\sas\s/.test(text)) return undefined;
  if (text.length > LONGEST_EXPRESSION)
    throw new StepFailure(`\${${shorten(text, 40)}} is too long: the limit is ${LONGEST_EXPRESSION} characters.`);
  const [sum = '', ...endings] = text.split(/\s+as\s+/);
  const expression: Expression = {
    term: isName(sum) ? { name: sum } : new Parser(text, tokensOf(sum, isName)).whole(),
  };
  for (const ending of endings.map((each) => each.replace(/^["'](.*)["']$/, '$1'))) {
    const reading = MEASURE_FORMATS.find((known) => known === ending);
    if (!reading && !NUMBER_FORMAT.test(ending)) requireDateFormat(ending);
    Object.assign(expression, reading ? { reading } : { format: ending });
  }
  return expression;
}

export function namesIn(term: Term): string[] {
  return 'operator' in term ? [...namesIn(term.left), ...namesIn(term.right)] : 'name' in term ? [term.name] : [];
}

function tokensOf(sum: string, isName: (name: string) => boolean): string[] {
  return sum
    .split(/([+*/()]|\s-\s)/)
    .flatMap((part) => (isName(part.trim()) ? [part] : part.split(/(-)/)))
    .map((token) => token.trim())
    .filter(Boolean);
}

class Parser {
  constructor(
    private readonly text: string,
    private readonly tokens: string[],
  ) {}

  whole(): Term {
    const term = this.sum();
    return this.tokens.length === 0 ? term : this.fail(`${quote(this.tokens[0]!)} is out of place`);
  }

  private sum(): Term {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.operand()));
  }

  private chain(operators: Operator[], next: () => Term): Term {
    let left = next();
    while (operators.includes(this.tokens[0] as Operator))
      left = { operator: this.tokens.shift() as Operator, left, right: next() };
    return left;
  }

  private operand(): Term {
    const token = this.tokens.shift() ?? this.fail('a number or a name is missing at its end');
    if (token === '-') return { operator: '-', left: { literal: '0' }, right: this.operand() };
    if (/^[+*/)]$/.test(token)) this.fail(`a number or a name is missing before ${quote(token)}`);
    if (token !== '(') return LITERAL.test(token) ? { literal: token } : { name: token };
    const inner = this.sum();
    return this.tokens.shift() === ')' ? inner : this.fail('a bracket is not closed');
  }

  private fail(why: string): never {
    throw new StepFailure(`\${${this.text}} cannot be worked out: ${why}.`);
  }
}
