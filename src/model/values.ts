import { randomBytes } from 'node:crypto';
import { StepFailure } from '../common/errors.js';
import { addSecret, looksSecret } from '../common/secrets.js';
import { suggest } from '../common/wording.js';
import { isMoment, moment } from './clock.js';
import { evaluate } from './evaluate.js';
import { parseExpression } from './expression.js';
import { FAKE_NAMES, fakeValue } from './fake.js';
import { fillTemplate, parseTemplate } from './template.js';

/** What `${any}` stands for in an expected table: every value fits. */
export const ANY: unique symbol = Symbol.for('spec-run.any');

/** Text, `${null}` or `${any}`. */
export type Cell = string | null | typeof ANY;

export const BUILT_IN_NAMES = ['unique', 'today', 'now', 'null', 'any'];

export function isBuiltInName(name: string): boolean {
  return BUILT_IN_NAMES.includes(name) || isMoment(name);
}

/** What `${name}` means in one scenario. `unique` and `now` keep one value throughout it. */
export class Values {
  private readonly remembered = new Map<string, string | null>();
  private parameters: ReadonlyMap<string, string> = new Map();
  private readonly unique = BigInt(`0x${randomBytes(8).toString('hex')}`)
    .toString(36)
    .padStart(10, '0')
    .slice(-10);
  private readonly now = new Date();
  private readonly madeUp = new Map<string, string>();

  /** @deprecated For spec-run itself. A step has `this.values`. */
  constructor(
    private readonly env: Readonly<Record<string, string | undefined>>,
    private readonly fakes: { seed: string; onMadeUp?(name: string, value: string): void } = { seed: '' },
  ) {}

  /** Seeded rows are remembered column by column, as `alice.id`. */
  remember(name: string, value: string | null): void {
    if (isBuiltInName(name)) throw new StepFailure(`\${${name}} is built in. Remember the value under another name.`);
    this.remembered.set(name, value);
  }

  get(name: string): Cell {
    const own = this.parameters.get(name) ?? this.remembered.get(name);
    if (own !== undefined) return own;
    if (name === 'unique') return this.unique;
    if (name === 'null') return null;
    if (name === 'any') return ANY;
    if (FAKE_NAMES.includes(name)) return this.madeUp.get(name) ?? this.makeUp(name);
    const date = moment(name, this.now);
    if (date !== undefined) return date;
    const expression = this.has(name) ? undefined : parseExpression(name, (part) => this.has(part));
    if (expression) return evaluate(name, expression, (part) => this.fill(`\${${part}}`));
    if (name.startsWith('env.')) return this.fromEnvironment(name.slice('env.'.length));
    const known = [...this.parameters.keys(), ...this.remembered.keys(), ...BUILT_IN_NAMES];
    throw new StepFailure(
      `\${${name}} has no value. ${suggest(name, name.startsWith('fake.') ? FAKE_NAMES : known, 'These have one')}`,
    );
  }

  /** Replaces each `${name}`. What is put in is never searched for further names. */
  fill(template: string): string {
    return fillTemplate(template, (name) => {
      const value = this.get(name);
      if (value === ANY) throw new StepFailure('${any} must stand alone in a cell of an expected table.');
      return value ?? '';
    });
  }

  /** Like `fill`, but a text that is one `${name}` and no more may come out as null or ANY. */
  cell(template: string): Cell {
    const [first, ...rest] = parseTemplate(template);
    return first && 'name' in first && rest.length === 0 ? this.get(first.name) : this.fill(template);
  }

  /**
   * Runs a flow's steps with its parameters, in place of its caller's.
   * @deprecated For spec-run's own running of flows.
   */
  async withParameters<T>(parameters: ReadonlyMap<string, string>, work: () => Promise<T>): Promise<T> {
    const outer = this.parameters;
    this.parameters = parameters;
    try {
      return await work();
    } finally {
      this.parameters = outer;
    }
  }

  private has(name: string): boolean {
    const isSet = name.startsWith('env.') && Object.hasOwn(this.env, name.slice('env.'.length));
    return isSet || this.parameters.has(name) || this.remembered.has(name) || isBuiltInName(name);
  }

  private makeUp(name: string): string {
    const value = fakeValue(name, this.fakes.seed);
    this.madeUp.set(name, value);
    this.fakes.onMadeUp?.(name, value);
    return value;
  }

  private fromEnvironment(name: string): string {
    const value = Object.hasOwn(this.env, name) ? this.env[name] : undefined;
    if (value === undefined) throw new StepFailure(`${name} is not set. Set it in the environment, or in .env.`);
    if (looksSecret(name)) addSecret(value);
    return value;
  }
}
