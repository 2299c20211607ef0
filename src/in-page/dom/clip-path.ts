// What `clip` and `clip-path` leave of an element. A shape counts as the rectangle around it.
import { boundsOf, type Box, EVERYWHERE, intersect, partOf } from './box.js';

const LENGTH = /calc\([^()]*\)|-?[\d.]+(?:e[+-]?\d+)?(?:px|%)?/g;

/** Nothing where the element has neither. */
export function clipOf(element: Element, style: CSSStyleDeclaration, isOutOfFlow: boolean): Box | undefined {
  const { clipPath } = style;
  const clip = isOutOfFlow ? style.clip : 'auto';
  if (clipPath === 'none' && clip === 'auto') return undefined;
  return partOf(element, (width, height) =>
    intersect(clipRect(clip, width, height), shapeBounds(clipPath, width, height)),
  );
}

function clipRect(clip: string, width: number, height: number): Box {
  const sides = /^rect\((.*)\)/.exec(clip)?.[1]?.split(/[, ]+/);
  if (!sides) return EVERYWHERE;
  const side = (index: number, auto: number): number => (sides[index] === 'auto' ? auto : parseFloat(sides[index]!));
  return { top: side(0, 0), right: side(1, width), bottom: side(2, height), left: side(3, 0) };
}

function shapeBounds(clipPath: string, width: number, height: number): Box {
  const [, shape, inside = ''] = /^(inset|circle|ellipse|polygon)\((.*)\)/.exec(clipPath) ?? [];
  if (!shape || /(min|max|clamp)\(/.test(inside)) return EVERYWHERE;
  const [lengths = [], centre = []] = inside.split(/round|\bat /).map((part): string[] => part.match(LENGTH) ?? []);
  const across = (length = '50%'): number => pixels(length, width);
  const down = (length = '50%'): number => pixels(length, height);
  if (shape === 'inset') {
    const [top, right = top, bottom = top, left = right] = lengths;
    return { top: down(top), right: width - across(right), bottom: height - down(bottom), left: across(left) };
  }
  if (shape === 'polygon')
    return boundsOf(lengths.flatMap((x, at) => (at % 2 ? [] : { x: across(x), y: down(lengths[at + 1]) })));
  if (lengths.length < (shape === 'circle' ? 1 : 2)) return EVERYWHERE;
  const radius = pixels(lengths[0]!, Math.hypot(width, height) / Math.SQRT2);
  const [rx, ry] = shape === 'circle' ? [radius, radius] : [across(lengths[0]), down(lengths[1])];
  const [x, y] = [across(centre[0]), down(centre[1])];
  return { left: x - rx, top: y - ry, right: x + rx, bottom: y + ry };
}

/** A computed length is pixels, a percentage of `whole`, or a sum of both. */
function pixels(length: string, whole: number): number {
  const terms = length.replaceAll(' ', '').match(/[+-]?[\d.]+(e[+-]?\d+)?%?/g) ?? [];
  return terms.reduce((sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1), 0);
}
