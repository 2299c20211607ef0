// What can be expected of an element's attributes, classes and styles.
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { collapse } from '../../model/text.js';
import { type Expectation, show } from './expectations.js';

/** With no `wanted`, any value will do. */
export function toHaveAttribute(name: string, wanted?: string, { not = false, part = false } = {}): Expectation {
  const how = wanted === undefined ? '' : ` ${part ? 'containing' : 'set to'} ${quote(wanted)}`;
  return {
    ask: { askAttribute: name },
    negative: not,
    complaint({ attribute }) {
      const has =
        attribute != null && (wanted === undefined || (part ? attribute.includes(wanted) : attribute === wanted));
      if (has !== not) return undefined;
      const instead = attribute == null ? 'it has no such attribute' : `it is ${show(attribute, wanted ?? '')}`;
      return `should ${not ? 'not ' : ''}have the attribute ${quote(name)}${how}, but ${instead}.`;
    },
  };
}

/** Of several classes, it must have all, or with `not` none. */
export function toHaveClass(written: string, { not = false } = {}): Expectation {
  const names = collapse(written)
    .split(' ')
    .map((name) => name.replace(/^\./, ''));
  if (names.includes('')) throw new StepFailure(`${quote(written)} names no class.`);
  return {
    ask: { askAttribute: 'class' },
    negative: not,
    complaint({ attribute }) {
      const own = collapse(attribute ?? '');
      if (names.every((name) => own.split(' ').includes(name) !== not)) return undefined;
      return `should ${not ? 'not ' : ''}have the class ${quote(written)}, but it has ${own ? quote(own) : 'none'}.`;
    },
  };
}

export function toHaveStyle(name: string, wanted: string): Expectation {
  const tidy = (text: string): string =>
    collapse(text)
      .replace(/ ?([,()]) ?/g, '$1')
      .replaceAll("'", '"');
  return {
    ask: { askStyle: { name, like: wanted } },
    complaint({ style }) {
      if (style?.actual && tidy(style.actual) === tidy(style.like)) return undefined;
      const instead = style?.actual ? `it is ${quote(style.actual)}` : 'it has no such style';
      return `should have the style ${quote(name)} set to ${quote(wanted)}, but ${instead}.`;
    },
  };
}
