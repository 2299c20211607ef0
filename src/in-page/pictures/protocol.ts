// What the runner and a frame say to each other while a picture is taken. Lengths are CSS pixels.
import type { Point } from '../protocol.js';

export interface Rectangle {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where the pictured element is, in the viewport of the frame that answers. */
export interface PictureView {
  box: Rectangle;
  /** What the boxes and frames around it leave open. */
  opening: Rectangle;
  window: { width: number; height: number; scale: number; platform: string };
}

export interface ViewRequest {
  /** The element or, with `inner`, the frame that shows it. Left out, the whole page. */
  handle?: number;
  inner?: PictureView;
  /** The corner of the piece that is wanted, from the corner of the element. */
  from: Point;
  scroll: boolean;
}

export type ViewProblem = 'gone' | 'left out' | 'transformed frame';

export interface Readiness {
  /** The fonts, images and frames that are still on their way. */
  loading: string[];
  /** Frames of other origins, each with the part of its own viewport that is pictured. */
  frames: { handle: number; area: Rectangle; forbidsScripts: boolean }[];
  /** How much of the page's end is kept for the last piece, which shows the bars at the foot of the window. */
  footer: number;
}

export interface PictureMethods {
  /** Stills the frame, and hides the elements with these handles. */
  pictureStill(ignored: number[]): void;
  pictureView(request: ViewRequest): PictureView | ViewProblem;
  /** Lets the page react to scrolling, stills it again, and tells what `area` still lacks. */
  pictureReady(area: Rectangle): Promise<Readiness>;
  pictureRelease(options: { scrollBack: boolean }): Promise<void>;
}
