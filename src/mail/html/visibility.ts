// The ways in which emails hide words, above all the "preheader" that is meant only for the list of mail.
import type { Style } from './styles.js';
import type { MailElement } from './tree.js';

/** What hides an element's own words, and is inherited. An element inside it may undo each. */
export interface Inherited {
  isInvisible: boolean;
  isTiny: boolean;
  isClear: boolean;
}

export const SHOWN: Inherited = { isInvisible: false, isTiny: false, isClear: false };

/** `head` is not among them: where its end tag is missing, the whole email is inside it. */
const NEVER_SHOWN = new Set(['title', 'style', 'script', 'template', 'iframe', 'noframes', 'noembed', 'xml', 'desc']);
const OFF_SCREEN = -999;

/** Nothing inside it is seen either. */
export function isGone({ name, attributes }: MailElement, style: Style): boolean {
  const { display = 'hidden' in attributes ? 'none' : '', opacity = '', position = '', clip = '' } = style;
  const isPlaced = /absolute|fixed|relative/.test(position);
  const offsets = [style['text-indent'], ...(isPlaced ? [style.left, style.top] : [])];
  return (
    NEVER_SHOWN.has(name) ||
    display === 'none' ||
    parseFloat(opacity) === 0 ||
    offsets.some((offset = '') => parseFloat(offset) <= OFF_SCREEN) ||
    (isPlaced && /^rect\([01px,\s]+\)$/.test(clip)) ||
    isClipped(name, style)
  );
}

export function inherit(outer: Inherited, { visibility, color, 'font-size': size }: Style): Inherited {
  const isOwn = (value: string | undefined): value is string =>
    !!value && !/^(inherit|unset|currentcolor)$/.test(value);
  return {
    isInvisible: isOwn(visibility) ? /hidden|collapse/.test(visibility) : outer.isInvisible,
    isTiny: isOwn(size) ? isSpeck(size) || (outer.isTiny && /\d(em|%)$/.test(size)) : outer.isTiny,
    isClear: isOwn(color) ? CLEAR.test(color.replace(/\s/g, '')) : outer.isClear,
  };
}

const CLEAR = /^transparent$|^(rgb|hsl)a?\((([^,]+,){3}|[^/]+\/)0(\.0+)?%?\)$|^#(\w{3}0|\w{6}00)$/;

function isSpeck(length = ''): boolean {
  return parseFloat(length) <= (/p[xt]$/.test(length) ? 1 : 0);
}

/** A table and its cells grow to fit their words, whatever size they are given. */
function isClipped(name: string, style: Style): boolean {
  if (/^(table|tbody|tr|td|th)$/.test(name) && style.display !== 'block') return false;
  const clips = [style.overflow, style['overflow-x'], style['overflow-y']].some((each = '') =>
    /hidden|clip/.test(each),
  );
  return clips && [style.height, style['max-height'], style.width, style['max-width']].some(isSpeck);
}
