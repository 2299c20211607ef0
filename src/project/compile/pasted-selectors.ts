// What a word processor or a chat does to a selector. A browser takes such a selector, and never finds anything by it.
import { withoutInvisible } from '../../common/invisible.js';
import type { SelectorProblem } from './css.js';

const QUOTED = /"[^"]*"|'[^']*'/g;

/** Straightens the curly marks and no-break spaces of a word processor, outside the selector's own quoted texts. */
export function plainSelector(selector: string): string {
  const part = /"[^"]*"|'[^']*'|(?<=[=(,]\s?)(?:[“”„]([^“”]*)[“”]|[‘’](.*?)[‘’](?=\s?[\]),]))|[\u00a0\u202f]/g;
  return withoutInvisible(selector)
    .trim()
    .replace(part, (whole, double?: string, single?: string) => {
      if (double !== undefined) return `"${double}"`;
      return single !== undefined ? `'${single}'` : whole.length === 1 ? ' ' : whole;
    });
}

export function plainTestId(id: string): string {
  return withoutInvisible(id)
    .replace(/(?<=\w)[\u2010-\u2013](?=[a-z])/gi, '-')
    .replace(/^\u00a0+|\u00a0+$/g, '');
}

/** For a selector that has been made plain. */
export function pastedSignIn(selector: string): SelectorProblem | undefined {
  const [sign] =
    /[“”„‘’‚«»…]|(?<!\d)[\u2010-\u2015\u2212]|[\u2010-\u2015\u2212](?!\d)/.exec(
      selector.replace(QUOTED, '').replace(/\\./g, ''),
    ) ?? [];
  if (!sign) return undefined;
  const isDash = /[\u2010-\u2015\u2212]/.test(sign);
  return {
    cause: `This holds ${isDash ? 'a dash' : 'a mark'} from a word processor (${sign}), so it would never find anything.`,
    fix: `Type ${isDash ? '- or --' : sign === '…' ? 'three dots' : 'a straight quotation mark'} in its place. If the page really has it in a class or an id, write: \\${sign}`,
  };
}

/** What could be meant, but seldom is. */
export function doubtAbout(selector: string, isCss: boolean): SelectorProblem | undefined {
  if (selector.match(QUOTED)?.some((text) => /\p{L}[\u00a0\u202f\u2010\u2011’]\p{L}/u.test(text))) {
    return {
      cause:
        'A text in this selector holds a no-break space, a no-break hyphen or a curly apostrophe. The page must have that very sign.',
      fix: 'If it came by pasting, type the text again.',
    };
  }
  if (!isCss || !/^\p{Lu}\p{Ll}+( \p{L}{3,})+$/u.test(selector)) return undefined;
  return {
    cause: 'These words are read as a CSS selector, which is unlikely to find anything.',
    fix: `To find something by its text, write: { text: ${selector} }`,
  };
}
