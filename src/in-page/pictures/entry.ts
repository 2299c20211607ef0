// Adds the methods for pictures to the in-page runtime. It may be put in twice.
import { beginPass } from '../dom/pass.js';
import { nextFrame, pause } from '../dom/timing.js';
import { isLive } from '../dom/tree.js';
import { hideBars } from './bars.js';
import { loadingIn } from './loading.js';
import { undoOverrides } from './overrides.js';
import type { PictureMethods } from './protocol.js';
import { hideScrollBars, showScrollBars } from './scroll-bars.js';
import { hide, still } from './still.js';
import { scrollBack, viewOf } from './view.js';

/** How late a frame may be: on a busy machine, and in an iframe that may get none. */
const LATEST_FRAME = window === top ? 2000 : 200;

interface Runtime {
  methods: object;
  node(handle: number): Element | undefined;
  handleOf(element: Element): number;
}

const runtime = (globalThis as unknown as { __specRun: Runtime }).__specRun;
let ignored: Element[] = [];
/** Is set in the frames that lead to the pictured element. */
let subject: { element?: Element; isFirstPiece: boolean } | undefined;

/** The page hears of scrolling with the next frame, and a new observer is told in that same one. */
async function untilDrawn(): Promise<void> {
  let observer!: IntersectionObserver;
  const told = new Promise((resolve) => (observer = new IntersectionObserver(resolve)));
  observer.observe(document.documentElement);
  await Promise.race([told, pause(LATEST_FRAME)]);
  observer.disconnect();
  await nextFrame();
}

const methods: PictureMethods = {
  pictureStill(handles) {
    beginPass();
    ignored.push(...handles.flatMap((handle) => runtime.node(handle) ?? []));
    still();
    ignored.forEach(hide);
  },

  pictureView(request) {
    showScrollBars();
    beginPass();
    const element = request.handle === undefined ? undefined : runtime.node(request.handle);
    if (request.handle !== undefined && !(element && isLive(element))) return 'gone';
    subject = { element, isFirstPiece: request.from.x === 0 && request.from.y === 0 };
    return viewOf(element, request, ignored);
  },

  async pictureReady(area) {
    showScrollBars();
    await untilDrawn();
    beginPass();
    still();
    const footer = subject ? hideBars(subject.element, subject.isFirstPiece) : 0;
    const { loading, foreign } = await loadingIn(document, area, ignored);
    if (loading.length === 0 && hideScrollBars()) await untilDrawn();
    const frames = foreign.map(({ frame, area }) => ({
      handle: runtime.handleOf(frame),
      area,
      forbidsScripts: frame.matches('[sandbox]:not([sandbox~=allow-scripts i])'),
    }));
    return { loading, footer, frames };
  },

  async pictureRelease(options) {
    showScrollBars();
    const hasScrolled = options.scrollBack && scrollBack();
    undoOverrides();
    [ignored, subject] = [[], undefined];
    if (hasScrolled) await untilDrawn();
  },
};

if (!('pictureStill' in runtime.methods)) Object.assign(runtime.methods, methods);
