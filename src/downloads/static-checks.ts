// The mistakes in a step that show with no file. A run refuses the same ones, where a value hid them from `check`.
import type { EffectCheck, Place } from '../check/context.js';
import { quote } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import { collapse } from '../model/text.js';

type Mistake = [cause: string, fix: string] | undefined;

export function mistakeInText(part: string | undefined): Mistake {
  if (part === undefined || collapse(part) !== '') return undefined;
  return ['The text is empty, so this step checks nothing.', 'Write the words to look for.'];
}

export function mistakeInTable(heading: readonly (string | undefined)[], lacksRows: boolean): Mistake {
  const keys = heading.map((name) => name && nameKey(name));
  if (keys.includes('')) return ['A column of the table has no name.', "Its first row names the file's columns."];
  const twice = heading.find((name, column) => name !== undefined && heading.indexOf(name) !== column);
  if (twice) return [`The column ${quote(twice)} is given twice.`, 'Remove one of them.'];
  return lacksRows ? ['The table has a heading and no rows, so it checks nothing.', 'Add a row.'] : undefined;
}

function mistakeInName(name: string | undefined): Mistake {
  if (name === undefined || (name.trim() !== '' && !name.includes('/'))) return undefined;
  return [`${quote(name)} is not the name of a file.`, 'Write its name alone, with no folder, as in "orders-*.csv".'];
}

function report(place: Place, ...mistakes: Mistake[]): void {
  for (const mistake of mistakes) if (mistake) place.error(place.sourceOf(), ...mistake);
}

function tableEffect(needsRows: boolean): EffectCheck {
  return ({ texts, table }, place) => {
    const name = texts.at(-1);
    report(place, mistakeInName(name), table[0] && mistakeInTable(table[0], needsRows && table.length === 1));
    if (name && /\.pdf$/i.test(name))
      report(place, [
        'A PDF cannot be compared as a table.',
        `Write: the downloaded file ${quote(name)} should contain "…"`,
      ]);
  };
}

export const DOWNLOAD_EFFECTS: Record<string, EffectCheck> = {
  'searches download': ({ texts: [name, part] }, place) => report(place, mistakeInName(name), mistakeInText(part)),
  'compares downloaded table': tableEffect(false),
  'searches downloaded table': tableEffect(true),
};
