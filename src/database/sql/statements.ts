import { ENGINES } from '../dialects/engines.js';
import type { EngineName } from '../dialects/traits.js';
import { isCode, type Token, tokenize } from './tokens.js';

export interface Statement {
  text: string;
  /** Where it begins in the script. */
  offset: number;
  /** Those that follow a `COPY ... FROM stdin`. */
  rows?: string;
}

const ROUTINE = /^(CREATE( \S+){0,12}? (TRIGGER|PROCEDURE|FUNCTION|EVENT)|BEGIN NOT ATOMIC)$/;
const NO_ROUTINE = / (TABLE|VIEW|INDEX) /;
const BEFORE_STATEMENT = [';', 'ROW', 'BEGIN', 'ATOMIC', 'THEN', 'ELSE', 'DO', 'LOOP', 'REPEAT'];

/** Follows BEGIN, IF and CASE in the body of a trigger or routine, where a semicolon ends nothing. */
class Nesting {
  private readonly open: string[] = [];
  private start: string[] = [];
  private routine = false;
  private previous = '';
  private brackets = 0;
  private justClosed: string | undefined;

  get inside(): boolean {
    return this.open.length > 0 || this.brackets > 0;
  }

  see({ kind, text }: Token): void {
    const word = kind === 'word' ? text.toUpperCase() : text;
    if (word === '(') this.brackets++;
    if (word === ')') this.brackets--;
    if (!this.routine && this.start.length < 16) this.recognise(word);
    else if (this.routine && this.previous !== '.') this.follow(word);
    this.previous = word;
  }

  private recognise(word: string): void {
    if (this.start.length === 0 && !/^[A-Z]{2}/.test(word)) return;
    const start = (this.start = [...this.start, word]).join(' ');
    this.routine = ROUTINE.test(start) && !NO_ROUTINE.test(start);
    if (this.routine && word === 'ATOMIC') this.open.push('block');
  }

  private follow(word: string): void {
    const { previous, justClosed } = this;
    this.justClosed = undefined;
    const inExpression = this.open.at(-1) === 'expression';
    const startsStatement = !inExpression && BEFORE_STATEMENT.includes(previous);
    if (previous === 'END' && word !== 'END') {
      // Loops are not followed, so the END of one closes nothing.
      if (justClosed && ['LOOP', 'WHILE', 'FOR'].includes(word) && justClosed === 'block') this.open.push(justClosed);
    } else if (word === 'BEGIN' && this.brackets === 0) this.open.push('block');
    else if (word === 'CASE') this.open.push(startsStatement ? 'block' : 'expression');
    else if (word === 'IF' && startsStatement) this.open.push('block');
    else if (word === 'END' && (inExpression || [';', 'BEGIN', 'ATOMIC'].includes(previous))) {
      this.justClosed = this.open.pop();
    }
  }
}

/** Splits a script as the engine's own client would, MySQL's DELIMITER included. */
export function splitStatements(script: string, engine: EngineName): Statement[] {
  const statements: Statement[] = [];
  let delimiter = ';';
  let nesting = new Nesting();
  let start: number | undefined;
  let skipTo = 0;
  for (const token of tokenize(script, engine)) {
    if (token.offset < skipTo || !isCode(token)) continue;
    const directive = start === undefined ? clientDirective(script, token, engine) : undefined;
    if (token.kind === 'rows' && start === undefined && statements.length > 0) {
      statements.at(-1)!.rows = token.text.replace(/^[ \t]*\n/, '').replace(/(?<=^|\n)\\\.$/, '');
    } else if (directive) {
      delimiter = directive.delimiter ?? delimiter;
      skipTo = directive.end;
    } else if (
      token.kind === 'sign' &&
      script.startsWith(delimiter, token.offset) &&
      (delimiter !== ';' || !nesting.inside)
    ) {
      if (start !== undefined) statements.push({ text: script.slice(start, token.offset).trimEnd(), offset: start });
      [start, skipTo, nesting] = [undefined, token.offset + delimiter.length, new Nesting()];
    } else {
      start ??= token.offset;
      nesting.see(token);
    }
  }
  if (start !== undefined) statements.push({ text: script.slice(start).trimEnd(), offset: start });
  return statements;
}

function clientDirective(
  script: string,
  token: Token,
  engine: EngineName,
): { delimiter?: string; end: number } | undefined {
  const pattern = ENGINES[engine].clientDirective;
  pattern.lastIndex = token.offset;
  const found = pattern.exec(script);
  return found ? { delimiter: found[1], end: pattern.lastIndex } : undefined;
}
