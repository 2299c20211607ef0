// What can be wrong with a step's arguments. `spec-run check` and a run say it in the same words.
import { quote, suggest } from '../common/wording.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const LONGEST_DELAY = 300;

export function mistakeInPattern(pattern: string): string | undefined {
  if (pattern.includes('#')) return `No request can fit ${quote(pattern)}. What follows a "#" is never sent.`;
  if (/^(\/|\*|https?:\/\/)/.test(pattern)) return undefined;
  return `No address can fit ${quote(pattern)}. Write a path or a whole address, as in "/api/prices*" or "https://pay.example.test/*".`;
}

export function mistakeInMethod(method: string): string | undefined {
  if (METHODS.includes(method.toUpperCase())) return undefined;
  return `${method} is no kind of request. ${suggest(method.toUpperCase(), METHODS)}`;
}

export function mistakeInStatus(status: number, hasBody: boolean): string | undefined {
  if (status < 200 || status > 599) return `${status} cannot be an answer's status. Give one from 200 to 599.`;
  return hasBody && [204, 205, 304].includes(status) ? `An answer with the status ${status} has no body.` : undefined;
}

export function mistakeInDelay(seconds: number): string | undefined {
  return seconds > 0 && seconds <= LONGEST_DELAY
    ? undefined
    : `A delay is more than 0 seconds, and at most ${LONGEST_DELAY}.`;
}
