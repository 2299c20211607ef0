import type { Table, Target } from '../src/index.js';
import { browserSteps } from './define.js';

const step = browserSteps('Forms', { everyItem: true });

step(
  'I type {string} into {target}',
  'Replaces the content, key by key, and reads it back. It also fills a row of one-digit boxes, or a code editor. Dates are written 2031-05-17, times 09:30, colours #ff8800.',
  'When I type "SPRING" into "coupon"',
  ({ browser }, text: string, target: Target) => browser.element(target).type(text),
  { effect: 'types' },
);

step(
  'I type {string} at the end of {target}',
  'Keeps the content, and goes on after it.',
  'When I type " Lovelace" at the end of "name"',
  ({ browser }, text: string, target: Target) => browser.element(target).append(text),
  { effect: 'types', overridable: true },
);

step(
  'I type {string}',
  'Types at the cursor. Nothing is replaced or read back, so it can try what a field refuses.',
  'When I type "12ab"',
  ({ browser }, text: string) => browser.type(text),
  { overridable: true },
);

step(
  'I paste {string} into {target}',
  'Replaces the content in one go. The page may change or refuse a paste, so it is not read back.',
  'When I paste "SPRING" into "coupon"',
  ({ browser }, text: string, target: Target) => browser.element(target).paste(text),
  { effect: 'types', overridable: true },
);

step(
  'I type the one-time code for {string} into {target}',
  "Types the code that an authenticator app would show now. Give the app's key, or its otpauth:// address.",
  'When I type the one-time code for "${env.OTP_SECRET}" into "code"',
  ({ browser }, secret: string, target: Target) => browser.element(target).typeOneTimeCode(secret),
  { effect: 'types', overridable: true },
);

step(
  'I clear {target}',
  'Empties a field.',
  'When I clear "coupon"',
  ({ browser }, target: Target) => browser.element(target).type(''),
  { effect: 'types' },
);

step(
  'I press {string}',
  'Presses a key, or a combination, wherever the focus is. "Control/Command" is Command on macOS and Control elsewhere.',
  'When I press "Control/Command+a"',
  ({ browser }, keys: string) => browser.press(keys),
  { effect: 'presses keys' },
);

step(
  'I press {string} {whole number} time(s)',
  'Presses it again and again, wherever the focus then is.',
  'When I press "Tab" 3 times',
  async ({ browser }, keys: string, times: number) => {
    for (let done = 0; done < times; done++) await browser.press(keys);
  },
  { effect: 'presses keys', overridable: true },
);

step(
  'I press {string} in {target}',
  'Gives it the focus, and presses. "Enter" waits for the page that the element "opens".',
  'When I press "Enter" in "search"',
  ({ browser }, keys: string, target: Target) => browser.element(target).press(keys),
  { effect: 'presses keys' },
);

step(
  'I check {target}',
  'Ticks a checkbox, switch or radio button, unless it is ticked already.',
  'When I check "gift wrap"',
  ({ browser }, target: Target) => browser.element(target).setChecked(true),
  { effect: 'ticks' },
);

step(
  'I uncheck {target}',
  'Takes the tick away, if there is one.',
  'When I uncheck "gift wrap"',
  ({ browser }, target: Target) => browser.element(target).setChecked(false),
  { effect: 'ticks' },
);

step(
  'I select {string} from {target}',
  'Chooses from a dropdown or a group of radio buttons, by text or, where no text fits, by value.',
  'When I select "Large" from "size"',
  ({ browser }, text: string, target: Target) => browser.element(target).select({ text }),
  { effect: 'selects' },
);

step(
  'I select the value {string} from {target}',
  "Chooses by the option's value.",
  'When I select the value "L" from "size"',
  ({ browser }, value: string, target: Target) => browser.element(target).select({ value }),
  { effect: 'selects' },
);

step(
  'I select option {int} from {target}',
  'Chooses by position, from 1.',
  'When I select option 2 from "size"',
  ({ browser }, position: number, target: Target) => browser.element(target).select({ position }),
  { effect: 'selects' },
);

step(
  'I deselect {string} from {target}',
  'Takes one choice back, in a dropdown that allows several.',
  'When I deselect "Olives" from "toppings"',
  ({ browser }, text: string, target: Target) => browser.element(target).deselect({ text }),
  { effect: 'selects' },
);

step(
  'I fill in:',
  'Sets each field by its kind: types, selects, uploads, or ticks for "yes" and unticks for "no". Commas part several choices.',
  'When I fill in:\n  | name       | Ada   |\n  | size       | Large |\n  | newsletter | yes   |',
  async ({ browser }, table: Table) => {
    for (const [name, value] of table.pairs()) await browser.element(name).fill(value);
  },
  { effect: 'fills in', takes: 'table' },
);
