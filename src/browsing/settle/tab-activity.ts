import type { Frame, Tab } from '../../browser/browser.js';
import { DialogOpen, DocumentGone, PageHangs, StillLoading } from '../../browser/errors.js';
import type { Activity, Filter, Work } from '../../in-page/protocol/settle.js';
import { fitsUrlPattern } from '../../model/url-pattern.js';
import { GRACE } from '../limits.js';

/** A script that has arrived has still to be compiled and run, and a frame to be shown. */
const AFTER_TRANSFER = 40;
/** A new tab that is still blank after this long is meant to be, or has got a download. */
const LONGEST_OPENING = 3000;

/** Stands for work that has only just ended, or that is known to follow. One more look will tell. */
export const PASSING: Work = { kind: 'script', key: '', age: 0 };

/** What the runner knows of one tab's outstanding work. */
export class TabActivity {
  /** Something has happened in the tab since it was last seen quiet. */
  dirty = true;
  /** The page hangs, or its server does, so asking again would only cost time. */
  isStuck = false;
  /** As the page last told. */
  latest: Activity | undefined;
  announcedDownloads = 0;
  /** A tab that a page has opened is blank at first. */
  opensBy = performance.now() + LONGEST_OPENING;
  /** When the frames of other origins were last all seen quiet. */
  private framesQuietAt = -Infinity;
  private notedAt = -Infinity;
  private navigations: number;
  /** `tab.navigations` before the page said that it was leaving. */
  private leavingAfter: number | undefined;

  constructor(
    readonly tab: Tab,
    /** The number of the latest action when the tab was first met. */
    readonly firstAction: number,
    private readonly onActivity: (activity: Activity) => void,
  ) {
    this.navigations = tab.navigations;
  }

  /** What the browser is fetching for the page, and whether any more is being passed over. */
  transfers({ ignore, skip }: Pick<Filter, 'ignore' | 'skip'>): { pending: Work[]; skipLoad: boolean } {
    const { traffic } = this.tab;
    const all = (traffic?.pending() ?? []).map(({ method, url, began }): Work => {
      return {
        kind: 'request',
        key: `transfer ${url.replace(/\d+/g, '')}`,
        name: method,
        url,
        age: performance.now() - began,
      };
    });
    const pending = all.filter(
      ({ key, url }) => !skip.includes(key) && !ignore.some((pattern) => fitsUrlPattern(url!, pattern)),
    );
    const skipLoad = pending.length < all.length;
    if (traffic && performance.now() - traffic.lastEnded < AFTER_TRANSFER) pending.push(PASSING);
    return { pending, skipLoad };
  }

  /** Takes in what the top frame told, in a call that began at `began`. Gives the work that the page could not know of. */
  note(activity: Activity, filter: Filter, began: { at: number; navigations: number }): Work[] {
    const { tab } = this;
    if (activity.leaving) this.leavingAfter = this.navigations;
    this.dirty ||= tab.navigations !== this.navigations;
    this.navigations = began.navigations;
    this.latest = activity;
    this.isStuck = false;
    this.onActivity(activity);
    const { pending } = this.transfers(filter);
    const hasMoved = tab.navigations !== began.navigations || (tab.traffic?.lastEnded ?? -Infinity) > began.at;
    const hasRunSince = (time: number): boolean => this.dirty && time < performance.now() - activity.idle;
    // The page may have posted a message to a frame since that was asked.
    const owesFrames = activity.frames.length > 0 && hasRunSince(this.framesQuietAt);
    // WebKit tells a page that it is leaving only once the browser's own process has agreed. Our next call comes after.
    const mayBeLeaving = !tab.hasEvents && hasRunSince(this.notedAt);
    this.notedAt = performance.now();
    const isOpening = activity.blank && performance.now() < this.opensBy;
    if (activity.leaving || mayBeLeaving || hasMoved || owesFrames || isOpening) pending.push(PASSING);
    return pending;
  }

  noteAction(): void {
    this.dirty = true;
    this.framesQuietAt = -Infinity;
  }

  /** Waits for a navigation that is under way, or that the page has announced. */
  async untilLoaded(timeout: number): Promise<void> {
    const announcedAfter = this.leavingAfter;
    this.leavingAfter = undefined;
    await this.tab.settle(timeout, announcedAfter);
  }

  /** The work in frames of other origins, at a call or two for each. */
  async inFrames(filter: Filter): Promise<Work[]> {
    if (!this.dirty || !this.latest?.frames.length) return [];
    const began = performance.now();
    const pending = await this.askFrames(this.tab.top, this.latest.frames, { ...filter, busy: [] });
    if (pending.length === 0) this.framesQuietAt = began;
    return pending;
  }

  /** All the tab's work, outside any look. The page holds its answer back for up to `wait` while it has some. */
  async ask(filter: Filter, wait: number, timeout: number): Promise<Work[]> {
    const { tab } = this;
    try {
      await this.untilLoaded(timeout);
      const inFrames = await this.inFrames(filter);
      const began = { at: performance.now(), navigations: tab.navigations };
      const activity = await tab.top.call<Activity>('activity', { filter, wait }, timeout + GRACE);
      const pending = [...activity.pending, ...inFrames, ...this.note(activity, filter, began)];
      this.dirty = pending.length > 0;
      return pending;
    } catch (error) {
      if (error instanceof DocumentGone && !tab.closed) return [PASSING];
      // A page that cannot answer does no more until a step deals with it, and that step says what is wrong.
      if (![DocumentGone, DialogOpen, PageHangs, StillLoading].some((kind) => error instanceof kind)) throw error;
      this.dirty = false;
      this.isStuck = error instanceof PageHangs || error instanceof StillLoading;
      return error instanceof StillLoading ? [{ kind: 'load', key: '', url: error.url, age: timeout }] : [];
    }
  }

  private async askFrames(outer: Frame, handles: number[], filter: Filter): Promise<Work[]> {
    const pending: Work[] = [];
    for (const handle of handles) {
      try {
        const frame = await outer.child(handle);
        const activity = await frame.call<Activity>('activity', { filter, wait: 0 }, GRACE);
        this.onActivity(activity);
        pending.push(...activity.pending, ...(await this.askFrames(frame, activity.frames, filter)));
      } catch (error) {
        if (!(error instanceof DocumentGone || error instanceof PageHangs)) throw error;
      }
    }
    return pending;
  }
}
