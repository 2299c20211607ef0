// What a person calls a tag, a role or a sign.
export const TAG_NOUNS: Record<string, string> = {
  ul: 'list',
  ol: 'list',
  nav: 'navigation',
  aside: 'sidebar',
  img: 'image',
  canvas: 'canvas',
  output: 'result',
  time: 'time',
};
export const ROLE_NOUNS: Record<string, string> = {
  banner: 'header',
  contentinfo: 'footer',
  complementary: 'sidebar',
  alertdialog: 'dialog',
  grid: 'table',
};
export const SIGNS: Record<string, string> = {
  '×': 'close',
  '✕': 'close',
  '+': 'plus',
  '-': 'minus',
  '−': 'minus',
  '#': 'number',
  '?': 'help',
  '«': 'previous',
  '‹': 'previous',
  '»': 'next',
  '›': 'next',
};
