// A picture is put together from screenshots of the window, scrolling between them as a person would. That works in
// every engine, in frames and in boxes that scroll, and it brings up what a page loads only once it is scrolled to.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { DocumentGone } from '../browser/errors.js';
import { nameAndPlace } from '../browsing/query/explain.js';
import { Wait } from '../browsing/query/wait.js';
import { StepFailure } from '../common/errors.js';
import { duration } from '../common/wording.js';
import type { Rectangle, PictureView } from '../in-page/pictures/protocol.js';
import type { Point } from '../in-page/protocol.js';
import type { Path } from '../model/path.js';
import { blank, decode, type Image, isTooLarge, LONGEST_SIDE, MOST_PIXELS, paste } from './image.js';
import { type Ignored, type Located, locateIgnored, locateSubject } from './locate.js';
import { StilledFrames } from './stilled-frames.js';

const BETWEEN_LOOKS = 30;
const MOST_PIECES = 100;
const TRIES_AT_A_PIECE = 3;
/** An edge may be out of reach by this much, since layout has fractions of a pixel and scrolling has not. */
const ROUNDING = 1;
const WIDEST_SCROLL_BAR = 24;

export interface Picture {
  image: Image;
  window: PictureView['window'];
}

/** There is no picture this time, and there may be one at the next try. */
export class NoPicture extends StepFailure {}

interface Piece {
  /** From the corner of the element. */
  part: Rectangle;
  /** The element's, at the time. */
  size: { width: number; height: number };
  image: Image;
  scale: number;
  window: PictureView['window'];
}

/** Takes one picture of the element at `path`, or with an empty path of the page. */
export class Camera {
  private readonly frames: StilledFrames;
  private readonly subject: string;

  constructor(
    private readonly wait: Wait,
    private readonly path: Path,
    private readonly ignored: Path[],
  ) {
    this.frames = new StilledFrames(wait.openTab.tab, wait.callTimeout);
    this.subject = nameAndPlace(path);
  }

  async take(): Promise<Picture> {
    try {
      return assemble(await this.pieces());
    } catch (error) {
      if (error instanceof DocumentGone)
        throw new NoPicture('The page kept loading anew, so no picture of it could be taken.');
      throw error;
    } finally {
      await this.frames.release({ scrollBack: true });
    }
  }

  /** The size is read again with each piece, since a page may grow or shrink as it is scrolled. */
  private async pieces(): Promise<Piece[]> {
    const pieces: Piece[] = [];
    for (let from = { x: 0, y: 0 }, rowEnd = Infinity; ;) {
      if (pieces.length === MOST_PIECES)
        throw new StepFailure(`${this.subject} is too large for a picture: it fills over ${MOST_PIECES} windows.`);
      const piece = await this.piece(from);
      pieces.push(piece);
      rowEnd = Math.min(rowEnd, piece.part.bottom);
      if (piece.part.right < piece.size.width - ROUNDING) from = { x: piece.part.right, y: from.y };
      else if (rowEnd < piece.size.height - ROUNDING) [from, rowEnd] = [{ x: 0, y: rowEnd }, Infinity];
      else return pieces;
    }
  }

  private async piece(from: Point): Promise<Piece> {
    for (let tries = 0; tries < TRIES_AT_A_PIECE; tries++) {
      const { browserState, openTab } = this.wait;
      const route = await locateSubject(new Wait(browserState, openTab), this.path);
      const ignored: Ignored[] = [];
      for (const path of this.ignored) ignored.push(...(await locateIgnored(this.wait, path)));
      for (const frame of new Set([...route, ...ignored].map((each) => each.frame))) {
        const handles = ignored.filter((each) => each.frame === frame).map(({ handle }) => handle);
        await this.frames.call(frame, 'pictureStill', handles);
      }
      const piece = await this.shoot(route, from);
      // What is hidden could not be found again.
      await this.frames.release({ scrollBack: false });
      if (piece) return piece;
    }
    throw new NoPicture(`${this.subject} keeps moving or changing its size, so no picture of it could be taken.`);
  }

  /** Nothing where the element moved meanwhile. */
  private async shoot(route: Located[], from: Point): Promise<Piece | undefined> {
    const aimed = await this.view(route, from, true);
    if (!aimed) return undefined;
    this.requirePicturable(aimed, from);
    const footer = await this.untilLoaded(shownPart(aimed));
    const screenshot = await this.wait.openTab.tab.screenshot();
    if (!isDeepStrictEqual(aimed, await this.view(route, from, false))) return undefined;
    return cut(screenshot, aimed, from, footer);
  }

  private async view(route: Located[], from: Point, scroll: boolean): Promise<PictureView | undefined> {
    let inner: PictureView | undefined;
    for (const { frame, handle } of route.toReversed()) {
      const view = await this.frames.call(frame, 'pictureView', { handle, inner, from, scroll });
      if (view === 'gone') return undefined;
      if (view === 'left out')
        throw new StepFailure(`${this.subject} lies within what the step ignores, so nothing would be compared.`);
      if (view === 'transformed frame')
        throw new StepFailure(`${this.subject} is in a frame that is scaled or turned. Picture the frame instead.`);
      inner = view;
    }
    return inner && { ...inner, box: rounded(inner.box), opening: rounded(inner.opening) };
  }

  private requirePicturable(view: PictureView, from: Point): void {
    const { box, window } = view;
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    if (width < 1 || height < 1)
      throw new NoPicture(`${this.subject} has no size of its own. Picture an element around it or inside it.`);
    if (isTooLarge(width * window.scale, height * window.scale)) {
      const limit = `${LONGEST_SIDE} pixels a side, and ${MOST_PIXELS / 1e6} million in all`;
      throw new StepFailure(`${this.subject} is too large for a picture: ${width}x${height}. The limit is ${limit}.`);
    }
    const shown = shownPart(view);
    const [x, y] = [box.left + from.x, box.top + from.y];
    if (shown.left > x + ROUNDING || shown.top > y + ROUNDING || shown.right <= x || shown.bottom <= y)
      throw new NoPicture(
        `${this.subject} cannot be pictured whole: part of it is cut off, and no scrolling shows it. Picture the element around it.`,
      );
  }

  /** Like a navigation, this gets the `timeout` setting however little the step has left. Gives the `footer`. */
  private async untilLoaded(area: Rectangle): Promise<number> {
    const { browserState, openTab } = this.wait;
    const timeout = browserState.loadTimeout();
    for (const end = performance.now() + timeout; ; await sleep(BETWEEN_LOOKS)) {
      browserState.context.signal.throwIfAborted();
      const { loading, footer } = await this.frames.readiness(openTab.tab.top, area);
      if (loading.length === 0) return footer;
      if (performance.now() < end) continue;
      const lines = [...new Set(loading)].slice(0, 10).map((line) => `\n  ${line}`);
      throw new StepFailure(
        `${this.subject} cannot be pictured while these are still loading:${lines.join('')}\nWaited ${duration(timeout)}.`,
      );
    }
  }
}

function rounded({ left, top, right, bottom }: Rectangle): Rectangle {
  // Adding zero turns -0 into 0.
  const whole = (edge: number): number => Math.round(edge) + 0;
  return { left: whole(left), top: whole(top), right: whole(right), bottom: whole(bottom) };
}

function shownPart({ box, opening }: PictureView): Rectangle {
  return {
    left: Math.max(box.left, opening.left),
    top: Math.max(box.top, opening.top),
    right: Math.min(box.right, opening.right),
    bottom: Math.min(box.bottom, opening.bottom),
  };
}

function cut(screenshot: Buffer, view: PictureView, from: Point, footer: number): Piece {
  const { box, window } = view;
  const whole = decode(screenshot);
  const fits = (pixels = 0, length: number, scale: number): boolean =>
    Math.abs(pixels / scale - length) <= WIDEST_SCROLL_BAR;
  // A phone shrinks a wide page to fit.
  const scale = !whole || fits(whole.width, window.width, window.scale) ? window.scale : whole.width / window.width;
  if (!whole || !fits(whole.height, window.height, scale))
    throw new StepFailure("This browser's screenshots do not show just the window, so it cannot compare pictures.");
  const shown = shownPart(view);
  const part = {
    left: from.x,
    top: from.y,
    right: shown.right - box.left,
    bottom: Math.min(shown.bottom, box.bottom - footer) - box.top,
  };
  const pixels = (length: number): number => Math.ceil(length * scale);
  const image = blank(pixels(part.right - part.left), pixels(part.bottom - part.top));
  paste(image, whole, -Math.round((box.left + from.x) * scale), -Math.round((box.top + from.y) * scale));
  return { part, image, scale, window, size: { width: box.right - box.left, height: box.bottom - box.top } };
}

function assemble(pieces: Piece[]): Picture {
  const { part, scale, window } = pieces.at(-1)!;
  const image = blank(Math.round(part.right * scale), Math.round(part.bottom * scale));
  for (const piece of pieces)
    paste(image, piece.image, Math.round(piece.part.left * scale), Math.round(piece.part.top * scale));
  return { image, window };
}
