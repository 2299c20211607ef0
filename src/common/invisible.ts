// Marks that take up no room. They come along when a text is copied from a chat, a web page or a Windows dialog.

/** The joiners U+200C and U+200D are not among them: they are part of emoji, and of Persian and Indian words. */
export const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]/g;

export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, '');
}

/** Such as `U+200B`. */
export function codeOf(sign: string): string {
  return `U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
