import { patternsFor } from './secret-spellings.js';

export const MASK = '********';

const SECRET_NAME =
  /pass(word|wd|phrase)?(\b|_)|password|pwd|secret|token|credential|(^|_|api)key(\b|_)|(^|_)(auth|pin)(\b|_)/i;

const secrets = new Set<string>();
let patterns: RegExp[] | undefined;

export function looksSecret(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** From now on `mask` hides this text, however it is spelled. */
export function addSecret(text: string): void {
  if (text.trim() === '' || secrets.has(text)) return;
  secrets.add(text);
  patterns = undefined;
}

export function knownSecrets(): string[] {
  return [...secrets];
}

export function mask(text: string): string {
  if (secrets.size === 0) return text;
  patterns ??= patternsFor([...secrets]);
  const withoutLogins = text.replace(/(?<=\bBasic )[A-Za-z\d+/]{4,}={0,2}/g, (login) =>
    Buffer.from(login, 'base64')
      .toString()
      .split(/:(.*)/s)
      .some((part) => secrets.has(part))
      ? MASK
      : login,
  );
  return patterns.reduce((masked, pattern) => masked.replace(pattern, MASK), withoutLogins);
}
