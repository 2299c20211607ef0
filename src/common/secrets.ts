import { type Spelling, spellingsOf } from './secret-spellings.js';

export const MASK = '********';

const SECRET_NAME =
  /pass(word|wd|phrase)?(\b|_)|password|pwd|secret|token|credential|(^|_|api)key(\b|_)|(^|_)(auth|pin)(\b|_)/i;

const secrets = new Map<string, Spelling[]>();
let search: { anyHint: RegExp; spellings: Spelling[] } | undefined;

export function looksSecret(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** From now on `mask` hides this text, however it is spelled. */
export function addSecret(text: string): void {
  if (text.trim() === '' || secrets.has(text)) return;
  secrets.set(text, spellingsOf(text));
  search = undefined;
}

export function knownSecrets(): string[] {
  return [...secrets.keys()];
}

export function mask(text: string): string {
  if (secrets.size === 0) return text;
  search ??= prepareSearch();
  const withoutLogins = text.replace(/(?<=\bBasic )[A-Za-z\d+/]{4,}={0,2}/g, (login) =>
    Buffer.from(login, 'base64')
      .toString()
      .split(/:(.*)/s)
      .some((part) => secrets.has(part))
      ? MASK
      : login,
  );
  if (!search.anyHint.test(text)) return withoutLogins;
  const lower = text.toLowerCase();
  const likely = search.spellings.filter(({ hint }) => lower.includes(hint));
  return likely.reduce((masked, { pattern }) => masked.replace(pattern, MASK), withoutLogins);
}

/** The longest comes first, since one secret may hold another. */
function prepareSearch(): NonNullable<typeof search> {
  const spellings = [...secrets].sort(([a], [b]) => b.length - a.length).flatMap(([, each]) => each);
  return { spellings, anyHint: new RegExp(spellings.map(({ hint }) => hint).join('|'), 'i') };
}
