import { quote, quoteAll } from '../../common/wording.js';
import { describePath, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { type Field, inspect } from '../actions/choosing.js';
import { open, shut } from '../actions/selecting.js';
import { notYet, type Wait } from '../query/wait.js';
import { soughtAs } from './expectations.js';

/** A placeholder at the top, blank or disabled, may be listed or left out. */
export function expectOffer(wait: Wait, target: Path, wanted: readonly string[]): Promise<void> {
  return untilOffered(wait, target, `should offer ${quoteAll(wanted, 50)}`, (offered, { options: [first] }) => {
    const lists = first && (first.disabled || first.text === '') ? [offered, [first.text, ...offered]] : [offered];
    return lists.some(
      (list) => list.length === wanted.length && list.every((text, index) => text === collapse(wanted[index]!)),
    );
  });
}

export function expectOption(wait: Wait, target: Path, wanted: string, not: boolean): Promise<void> {
  const sought = soughtAs(wanted, { not });
  // What shows no options at all may be no dropdown, or one that has not opened.
  const fits = (offered: string[], { options, control }: Field): boolean =>
    (options.length > 0 || control === 'select') && offered.some((text) => sought.includes(text)) !== not;
  return untilOffered(wait, target, `should ${not ? 'not ' : ''}offer ${quote(wanted)}`, fits);
}

/** An option is on offer if it can be chosen. */
async function untilOffered(
  wait: Wait,
  target: Path,
  should: string,
  fits: (offered: string[], field: Field) => boolean,
): Promise<void> {
  const field = await inspect(wait, target);
  // A dropdown that has to be opened needs time to show its options.
  wait.isStrict &&= field.control === 'select';
  const hasOpened = await open(wait, field);
  await inspect(
    wait,
    field.path,
    (now) => {
      const offered = now.options.filter(({ disabled, text }) => !disabled && text !== '').map(({ text }) => text);
      if (fits(offered, now)) return now;
      const disabled = now.options.filter((option) => option.disabled).map(({ text }) => text);
      const lines = [
        `${describePath(target)} ${should}.`,
        offered.length > 0 ? `It offers ${quoteAll(offered, 50)}.` : 'It offers nothing.',
      ];
      return notYet([...lines, ...(disabled.length > 0 ? [`Disabled: ${quoteAll(disabled)}.`] : [])].join('\n'));
    },
    'all',
  );
  if (hasOpened) await shut(wait);
}
