// Is applied when the run is over, since a password is known to be one only once it has been typed.
import { knownSecrets, mask } from '../common/secrets.js';
import type { Fingerprint } from '../in-page/protocol/repair.js';
import { hash, MASKED, splitTokens, wordsOf } from '../in-page/repair/tokens.js';
import type { Locator } from '../model/locator.js';
import type { RepairNotes } from './format.js';

type Pass = RepairNotes['passes'][string];

const FROM_TEXT = ['words', 'hint', 'id', 'testid', 'name', 'href', 'classes', 'before', 'after', 'around'] as const;

export function holdsSecret(locator: Locator): boolean {
  // CSS escapes a secret's signs, which would hide it from the mask.
  const texts = Object.values(locator).flatMap((text: string) => [text, text.replaceAll('\\', '')]);
  return texts.some((text) => mask(text) !== text);
}

/** A hash cannot be read back, but it could confirm a guess. So those of a secret that a page showed are taken out. */
export function secretRemover(): (pass: Pass) => Pass {
  const secrets = knownSecrets()
    .map((secret) => [...new Set(wordsOf(secret).filter((word) => !/^\d/.test(word)))].slice(0, 3).map(hash))
    .filter((start) => start.length > 0);
  const cleanTokens = (tokens: string): string => {
    const own = splitTokens(tokens);
    // A feature holds only its first words, so it may end in the middle of a secret.
    const isShown = (start: string[]): boolean =>
      start.every((token) => own.includes(token)) ||
      tokens.endsWith(start[0]!) ||
      tokens.endsWith(start.slice(0, 2).join(''));
    return secrets.some(isShown) ? MASKED : tokens;
  };
  const clean = (print: Fingerprint): Fingerprint => {
    const kept = { ...print };
    for (const feature of FROM_TEXT) kept[feature] = cleanTokens(print[feature] ?? '') || undefined;
    return kept;
  };
  return (pass) => ({
    ...pass,
    element: clean(pass.element),
    neighbours: pass.neighbours.map(clean),
    page: { title: cleanTokens(pass.page.title), heading: cleanTokens(pass.page.heading) },
  });
}
