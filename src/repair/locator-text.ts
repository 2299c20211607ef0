// A locator as YAML on one line.
import type { Locator } from '../model/locator.js';

export type QuoteMark = "'" | '"';

/** Its keys and their values. */
export function pairsOf(locator: Locator): [string, string][] {
  const { kind, value, name } = locator as { kind: string; value: string; name?: string };
  return name === undefined
    ? [[kind, value]]
    : [
        [kind, value],
        ['name', name],
      ];
}

/** Safe between braces too. With `mark`, it is quoted as the old value was. */
export function scalarText(text: string, mark?: QuoteMark): string {
  const isPlain =
    /^[\p{L}.][\p{L}\p{M}\p{N} ._>()/-]*$/u.test(text) &&
    !/^(null|true|false|\.inf|\.nan|\.\d.*|\.\.\..*)$| $/i.test(text);
  if (isPlain && !mark) return text;
  return mark === '"' || /['\p{C}]|[^\S ]/u.test(text) ? JSON.stringify(text) : `'${text}'`;
}

export function inlineLocator(locator: Locator, mark?: QuoteMark): string {
  if (locator.kind === 'css') return scalarText(locator.value, mark);
  return `{ ${pairsOf(locator)
    .map(([key, value]) => `${key}: ${scalarText(value)}`)
    .join(', ')} }`;
}
