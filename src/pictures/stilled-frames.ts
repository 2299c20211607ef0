import { readFileSync } from 'node:fs';
import type { Frame, Tab } from '../browser/browser.js';
import { DocumentGone } from '../browser/errors.js';
import { StepFailure } from '../common/errors.js';
import { packagePath } from '../common/package-root.js';
import type { PictureMethods, Readiness, Rectangle } from '../in-page/pictures/protocol.js';

let script: string | undefined;

/** The frames that one picture has reached into, and must put back as they were. */
export class StilledFrames {
  /** One frame may be here several times, as different objects. */
  private readonly reached = new Set<Frame>();
  private readonly stilled = new Set<Frame>();

  constructor(
    private readonly tab: Tab,
    private readonly timeout: number,
  ) {}

  async call<Method extends keyof PictureMethods>(
    frame: Frame,
    method: Method,
    argument: Parameters<PictureMethods[Method]>[0],
  ): Promise<Awaited<ReturnType<PictureMethods[Method]>>> {
    if (!this.reached.has(frame))
      await frame.extendRuntime((script ??= readFileSync(packagePath('dist', 'in-page-pictures.js'), 'utf8')));
    this.reached.add(frame);
    this.stilled.add(frame);
    try {
      return await frame.call<never>(method, argument, this.timeout);
    } catch (error) {
      if (error instanceof StepFailure) throw error;
      // A new document lacks the methods that were added to the old one.
      await frame.call('pictureRelease', { scrollBack: true }, this.timeout).catch(() => {
        throw new DocumentGone();
      });
      throw error;
    }
  }

  /** Asks the frame, and each frame of another origin that shows in `area`. */
  async readiness(frame: Frame, area: Rectangle): Promise<Readiness> {
    const own = await this.call(frame, 'pictureReady', area);
    // Over classic WebDriver, a call to a frame that forbids scripts may never end.
    for (const inner of own.frames.filter(({ forbidsScripts }) => this.tab.hasEvents || !forbidsScripts))
      own.loading.push(...(await this.readiness(await frame.child(inner.handle), inner.area)).loading);
    return own;
  }

  /** A frame that has gone needs nothing put back. */
  async release({ scrollBack }: { scrollBack: boolean }): Promise<void> {
    for (const frame of scrollBack ? this.reached : this.stilled)
      await frame.call('pictureRelease', { scrollBack }, this.timeout).catch(() => {});
    this.stilled.clear();
  }
}
