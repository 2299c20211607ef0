// The clipboard is read and written as a person does it, by keys, since a page's script would need leave to read it.
import type { Browser, Tab } from '../browser/browser.js';
import { COMMAND_LIMIT } from '../browser/limits.js';
import { StepFailure } from '../common/errors.js';
import type { GuardVerdict } from '../in-page/protocol.js';
import { parseKeys } from '../model/keys.js';
import { chord } from './actions/input.js';

/** A clipboard cannot be given an empty text in every browser. */
const NOTHING_COPIED = '\u200b';

/** With `text` it copies that, and otherwise it gives what a paste would. */
async function useClipboard(tab: Tab, browser: Browser, text?: string): Promise<string | undefined> {
  const keys = parseKeys(`Control/Command+${text === undefined ? 'v' : 'c'}`, browser.can.commandKey);
  await tab.top.call('guardClipboard', text ?? null, COMMAND_LIMIT);
  await tab.perform(chord(keys));
  return (await tab.top.call<GuardVerdict | null>('finish', {}, COMMAND_LIMIT))?.value ?? undefined;
}

/** What an earlier scenario has copied would otherwise pass this one's check. */
export async function emptyClipboard(tab: Tab, browser: Browser): Promise<void> {
  await useClipboard(tab, browser, NOTHING_COPIED);
  if ((await useClipboard(tab, browser)) !== NOTHING_COPIED)
    throw new StepFailure("This browser's clipboard cannot be reached.");
}

/** Nothing where it cannot be read just now. */
export async function readClipboard(tab: Tab, browser: Browser): Promise<string | undefined> {
  return (await useClipboard(tab, browser))?.replace(NOTHING_COPIED, '');
}
