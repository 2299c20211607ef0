/** What a step can call a thing with no model, as in: the "Save" button. A longer name stands before its beginning. */
export const KINDS = [
  'button',
  'link',
  'field',
  'checkbox',
  'radio button',
  'switch',
  'dropdown',
  'option',
  'slider',
  'table',
  'tab',
  'menu item',
  'menu',
  'heading',
  'image',
  'dialog',
  'form',
  'section',
  'frame',
  'list',
] as const;

export type Kind = (typeof KINDS)[number] | 'text';

export function aOrAn(kind: Kind): string {
  return kind === 'text' ? 'plain text' : `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
