import { StepFailure } from '../../common/errors.js';
import { ANY, type Values } from '../../model/values.js';
import type { Dialect } from '../dialects/dialect.js';
import { ENGINES } from '../dialects/engines.js';
import { contentOf, tokenize } from './tokens.js';

export interface BoundStatement {
  sql: string;
  parameters: unknown[];
}

/** Turns each `${name}` into a parameter. A quoted text that holds one becomes a parameter as a whole. */
export function bindValues(
  statement: string,
  dialect: Pick<Dialect, 'name' | 'placeholder'>,
  values: Values,
): BoundStatement {
  const { needsBoundIntegers, hasBackslashEscapes } = ENGINES[dialect.name];
  const parameters: unknown[] = [];
  const bind = (template: string, bare: boolean): string => {
    const value = values.cell(template);
    if (value === ANY) throw new StepFailure('${any} is only for a table of expected values.');
    const whole = bare && needsBoundIntegers && /^(0|-?[1-9]\d{0,17})$/.test(value ?? '');
    return dialect.placeholder(parameters.push(whole ? BigInt(value!) : value));
  };
  const parts = [...tokenize(statement, dialect.name)].map((token) => {
    if (token.kind === 'value') return bind(token.text, true);
    if (token.kind === 'comment' || !/(?<!\$)\$\{/.test(token.text)) return token.text.replaceAll('$${', () => '${');
    if (token.kind === 'string') return bind(contentOf(token, hasBackslashEscapes), false);
    throw new StepFailure(
      `A \${...} is sent as a value, so it cannot be part of a name or of a routine's body: ${token.text.slice(0, 80)}`,
    );
  });
  return { sql: parts.join(''), parameters };
}
