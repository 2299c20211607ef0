import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { nameAndPlace } from '../query/explain.js';
import { notYet, type Wait } from '../query/wait.js';
import { change, type Field, inspect, setChecked } from './choosing.js';
import { choicesIn, lookAt, open, select } from './selecting.js';
import { type } from './typing.js';
import { upload } from './uploading.js';

const YES = /^(yes|true|on|checked|x|1|✓|✔)$/i;
const NO = /^(no|false|off|unchecked|0|)$/i;

/** Sets a field in whichever way its kind calls for. */
export async function fill(wait: Wait, target: Path, value: string): Promise<void> {
  const field = await inspect(wait, target);
  const { path, control, multiple } = field;
  if (control === 'select' && multiple)
    return void (await change(wait, path, { kind: 'choose', choices: choicesIn(value, field), mode: 'only' }));
  if (control === 'dropdown') return fillDropdown(wait, field, value);
  if (control === 'select' || control === 'radios') return select(wait, path, { text: value });
  if (control === 'file') return upload(wait, path, multiple ? value.split(/\s*,\s*/) : [value]);
  if (control !== 'checkbox' && control !== 'radio') return type(wait, path, value);
  if (YES.test(value) || NO.test(value)) return setChecked(wait, path, YES.test(value));
  throw new StepFailure(
    `${nameAndPlace(path)} is a ${control === 'radio' ? 'radio button' : control}. Write "yes" or "no" for it, not ${quote(value)}.`,
  );
}

/** Commas part several choices, unless one option has the whole text. */
async function fillDropdown(wait: Wait, field: Field, text: string): Promise<void> {
  const { path } = field;
  const parts = text.split(',').flatMap((part) => collapse(part) || []);
  if (parts.length < 2) return select(wait, path, { text });
  await open(wait, field);
  const options = await lookAt(wait, path, (_, shown) =>
    shown.length > 0 ? shown : notYet(`${nameAndPlace(path)} shows no options.`),
  );
  const isOffered = (wanted: string): boolean => options.some((option) => option.text === wanted);
  if (isOffered(collapse(text)) || !parts.some(isOffered)) return select(wait, path, { text });
  // Some lists leave out what is chosen already.
  const missing = parts.filter((part) => isOffered(part) || !field.value?.includes(part));
  const held = (field.value ?? '').split(',').map(collapse);
  const surplus = options.filter(
    ({ text: other, selected }) => selected && held.includes(other) && !parts.includes(other),
  );
  for (const part of missing) await select(wait, path, { text: part }, true, field.value);
  for (const option of surplus) {
    const isStillChosen = await lookAt(wait, path, (value) => value.includes(option.text));
    if (isStillChosen) await select(wait, path, { text: option.text }, false);
  }
  await lookAt(wait, path, (value, now) => {
    const isShown = (part: string): boolean => now.some((option) => option.selected && option.text === part);
    const lacking = parts.find((part) => !value.includes(part) && !isShown(part));
    // One that shows only a count, such as "2 chosen", tells nothing either way.
    if (lacking === undefined || !parts.some((part) => value.includes(part))) return true;
    return notYet(
      `${nameAndPlace(path)} was given ${quote(text)}, but shows ${quote(value)}. It may take only one choice.`,
    );
  });
}
