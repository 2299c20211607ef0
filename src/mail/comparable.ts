import { collapse, straightened } from '../model/text.js';

/** Where lines break, and how quotation marks curl, is up to the template. */
export function comparable(text: string): string {
  return straightened(collapse(text));
}

export function emptinessMistake(text: string): string | undefined {
  return collapse(text) === '' ? 'The text to look for is empty, so this step would check nothing.' : undefined;
}
