// Looks at what a page draws, for words that are not in its text.
import type { getResolvedPDFJS } from 'unpdf';

type Operators = Awaited<ReturnType<typeof getResolvedPDFJS>>['OPS'];

/** A logo or a signature covers less of a page than this. */
const PICTURE_SHARE = 0.2;
/** More filled curves than a logo or a chart has are letters that were turned into outlines. */
const MOST_CURVED_SHAPES = 150;
/** The count of numbers after each of the commands in a path: move, line, two kinds of curve, close. */
const PATH_ARGUMENTS = [2, 2, 6, 4, 0];
/** Control codes come from a font that does not say which letters it has. One private sign alone is a bullet or an icon. */
// eslint-disable-next-line no-control-regex
const UNMAPPED = /[\0-\x08\x0e-\x1f\ufffd]|\p{Co}{3}|\p{L}\p{Co}+\p{Ll}/u;

interface Drawing {
  /** Why words may be missing from the text. It completes "Page 2 ". */
  fault?: string;
  /** The text that each annotation draws. */
  annotations: string[];
}

export function inspectDrawing(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments follow from the operator
  { fnArray, argsArray }: { fnArray: number[]; argsArray: any[] },
  ops: Operators,
  [left = 0, bottom = 0, right = 1, top = 1]: number[],
  hasText: boolean,
): Drawing {
  const pictures = new Set([
    ops.paintImageXObject,
    ops.paintInlineImageXObject,
    ops.paintImageMaskXObject,
    ops.paintImageMaskXObjectGroup,
    ops.paintInlineImageXObjectGroup,
    ops.paintImageXObjectRepeat,
    ops.paintImageMaskXObjectRepeat,
  ]);
  const fills = new Set([ops.fill, ops.eoFill, ops.fillStroke, ops.eoFillStroke]);
  // A picture fills a square of size 1, so its area is what the transformations make of that.
  const scales = [1];
  const scale = (matrix?: ArrayLike<number> | null): void => {
    if (matrix) scales.push(scales.pop()! * Math.abs(matrix[0]! * matrix[3]! - matrix[1]! * matrix[2]!));
  };
  const texts = [''];
  let [covered, filledCurves, curves] = [0, 0, 0];
  const visit = (operator: number, args: (typeof argsArray)[number]): void => {
    if (operator === ops.save || operator === ops.paintFormXObjectBegin) scales.push(scales.at(-1)!);
    if (operator === ops.transform) scale(args);
    else if (operator === ops.paintFormXObjectBegin) scale(args[0]);
    else if (operator === ops.restore || operator === ops.paintFormXObjectEnd) {
      if (scales.length > 1) scales.pop();
    } else if (operator === ops.beginAnnotation) {
      scales.splice(0, Infinity, 1);
      [args[2], args[3]].forEach(scale);
      texts.push('');
    } else if (operator === ops.showText) {
      texts[texts.length - 1] += (args[0] as ({ unicode?: string } | null)[])
        .map((each) => each?.unicode ?? '')
        .join('');
    } else if (operator === ops.moveText || operator === ops.nextLine || operator === ops.endText) {
      texts[texts.length - 1] += texts.length > 1 ? '\n' : '';
    } else if (operator === ops.constructPath) {
      const count = curvedShapes(args[1]?.[0] ?? []);
      curves += count;
      if (fills.has(args[0])) filledCurves += count;
    } else if ((operator === ops.setFillColorN || operator === ops.setStrokeColorN) && args?.[0] === 'TilingPattern') {
      // Some programs draw a picture as the pattern that a rectangle is filled with.
      scales.push(scales.at(-1)!);
      scale(args[3]);
      (args[2].fnArray as number[]).forEach((inner, index) => visit(inner, args[2].argsArray[index]));
      scales.pop();
    } else if (pictures.has(operator)) covered += scales.at(-1)!;
  };
  fnArray.forEach((operator, index) => visit(operator, argsArray[index]));
  const share = covered / Math.abs((right - left) * (top - bottom));
  const faults: [boolean, string][] = [
    [covered > 0 && !hasText, 'is a picture, such as a scan, and words in a picture cannot be read'],
    [share > PICTURE_SHARE, 'is partly a picture, such as a scan, and words in a picture cannot be read'],
    [hasText ? filledCurves > MOST_CURVED_SHAPES : curves > 0, 'has shapes that may be letters, which cannot be read'],
    [texts.some((text) => UNMAPPED.test(text)), 'has a font that does not say which letters it draws'],
  ];
  return { fault: faults.find(([applies]) => applies)?.[1], annotations: texts.slice(1) };
}

function curvedShapes(path: ArrayLike<number>): number {
  let [count, isCounted] = [0, false];
  for (let at = 0; at < path.length; at += 1 + (PATH_ARGUMENTS[path[at]!] ?? 0)) {
    if (path[at] === 0) isCounted = false;
    if (isCounted || (path[at] !== 2 && path[at] !== 3)) continue;
    count++;
    isCounted = true;
  }
  return count;
}
