import type { Source } from '../../common/source.js';
import { likelyMeant, quote, quoteAll } from '../../common/wording.js';
import { ROLES } from '../../model/generated/roles.js';
import { describeLocator, type Locator } from '../../model/locator.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { LocatorShape } from '../generated/shapes.js';
import { keySource, valueSource, type Key } from '../yaml/positions.js';
import { cssProblem } from './css.js';
import { doubtAbout, pastedSignIn, plainSelector, plainTestId } from './pasted-selectors.js';
import { xpathProblem } from './xpath.js';

type LocatorKeys = Exclude<LocatorShape, string>;

const KINDS = [
  'css',
  'xpath',
  'testid',
  'role',
  'label',
  'placeholder',
  'text',
  'frame',
  'self',
  'column',
  'anyOf',
] as const;

const ROLE_OF_TAG = new Map(
  Object.entries({
    a: 'link',
    input: 'textbox',
    textarea: 'textbox',
    select: 'combobox',
    dropdown: 'combobox',
    li: 'listitem',
    tr: 'row',
    td: 'cell',
    nav: 'navigation',
    h1: 'heading',
  }),
);

export const LOCATOR_ADVICE = 'Give it a CSS selector, or one of: label, role, text, placeholder, testid, css, xpath.';

/** Compiles locators, and keeps where each was written. */
export class Locators {
  readonly sources = new Map<Locator, Source>();

  constructor(private readonly collector: DiagnosticCollector) {}

  /** The locator that stands under `key`, which must be one. */
  at(holder: object, key: Key): Locator | undefined {
    const shape = (holder as Record<Key, LocatorShape | undefined>)[key];
    if (shape === undefined) return undefined;
    if (typeof shape === 'string') return this.written({ kind: 'css', value: shape }, valueSource(holder, key));
    const locator = this.among(shape);
    if (!locator && shape.name === undefined && !this.collector.incomplete.has(shape)) {
      this.collector.error(valueSource(holder, key), 'This does not say what to look for.', LOCATOR_ADVICE);
    }
    return locator;
  }

  /** The locator among the keys of an element or a component, if there is one. */
  among(shape: LocatorKeys): Locator | undefined {
    const kinds = KINDS.filter((kind) => shape[kind] !== undefined);
    this.checkCombination(shape, kinds);
    const [kind] = kinds;
    if (!kind) return undefined;
    const source = valueSource(shape, kind);
    if (kind === 'self') return this.written({ kind }, source);
    if (kind === 'anyOf') {
      const choices = shape.anyOf!.flatMap((_, index) => this.at(shape.anyOf!, index) ?? []);
      return this.written({ kind, choices }, source);
    }
    if (kind !== 'role') return this.written({ kind, value: shape[kind]! }, source);
    const named = shape.name === undefined ? {} : { name: shape.name };
    return this.written({ kind, value: shape.role!.trim().toLowerCase(), ...named }, source);
  }

  private checkCombination(shape: LocatorKeys, kinds: string[]): void {
    if (kinds.length > 1) {
      const fix =
        kinds.includes('role') && (kinds.includes('text') || kinds.includes('label'))
          ? 'Beside "role", give the text as "name".'
          : 'Keep one. To look for one inside the other, put it under "elements:"; to try each, list them under "anyOf:".';
      const last = kinds
        .map((kind) => keySource(shape, kind))
        .sort((a, b) => b.line - a.line || b.column - a.column)[0]!;
      this.collector.error(last, `This gives several ways to find one thing: ${quoteAll(kinds)}.`, fix);
    } else if (shape.name !== undefined && shape.role === undefined && !this.collector.incomplete.has(shape)) {
      const fix = `Add the role, as in: { role: button, name: ${shape.name} }. For a field's name attribute, write: '[name="${shape.name}"]'`;
      this.collector.error(keySource(shape, 'name'), '"name" works only together with "role".', fix);
    }
  }

  private written(locator: Locator, source: Source): Locator {
    this.sources.set(locator, source);
    if (locator.kind === 'role') this.checkRole(locator.value, source);
    if (locator.kind !== 'anyOf' && describeLocator(locator).includes('${')) {
      const fix = 'To find one of several by a value, describe them as a collection with a key.';
      this.collector.warn(source, '${…} is not filled in in a locator: these very signs are looked for.', fix);
    }
    if (locator.kind === 'testid') locator.value = plainTestId(locator.value);
    if (locator.kind !== 'css' && locator.kind !== 'frame' && locator.kind !== 'xpath') return locator;
    locator.value = plainSelector(locator.value);
    const problem =
      pastedSignIn(locator.value) ?? (locator.kind === 'xpath' ? xpathProblem : cssProblem)(locator.value);
    const doubt = problem ? undefined : doubtAbout(locator.value, locator.kind !== 'xpath');
    if (problem) this.collector.error(source, problem.cause, problem.fix);
    if (doubt) this.collector.warn(source, doubt.cause, doubt.fix);
    return locator;
  }

  private checkRole(role: string, source: Source): void {
    if (ROLES.includes(role) || /^(doc|graphics)-/.test(role)) return;
    const meant = ROLE_OF_TAG.get(role) ?? likelyMeant(role, ROLES);
    const fix = meant
      ? `Did you mean ${quote(meant)}?`
      : 'Common ones are: button, link, textbox, checkbox, combobox, heading, row, dialog.';
    this.collector.error(source, `There is no role ${quote(role)}.`, fix);
  }
}
