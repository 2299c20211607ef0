import type { Browser } from '../../browser/browser.js';
import type { Settings } from '../../model/settings.js';

/** A worker's one browser: launched when first wanted, and again once it has died. */
export class LazyBrowser {
  private launching: Promise<Browser> | undefined;
  private current: Browser | undefined;
  /** Why none could be launched. */
  failure: unknown;

  /** `runtime` takes the place of the script that every document gets. */
  constructor(
    private readonly settings: Settings,
    private readonly runtime?: string,
  ) {}

  get died(): boolean {
    return this.current?.alive === false;
  }

  /** For a new scenario. */
  async discardDead(): Promise<void> {
    if (this.died) await this.close();
  }

  /** Sets a launch going, to be met by the first `get`. */
  async launchEarly(): Promise<void> {
    this.get().catch(() => {});
    await import('../../browser/launch.js');
  }

  get(): Promise<Browser> {
    return (this.launching ??= this.launch());
  }

  async close(): Promise<void> {
    const closing = this.launching;
    this.launching = undefined;
    await (await closing?.catch(() => undefined))?.close();
    this.current = undefined;
  }

  private async launch(): Promise<Browser> {
    try {
      const [{ launchBrowser }, { runtimeScript, trackerScript }] = await Promise.all([
        import('../../browser/launch.js'),
        import('../../browsing/runtime-script.js'),
      ]);
      return (this.current = await launchBrowser({
        settings: this.settings,
        runtime: this.runtime ?? runtimeScript(),
        tracker: this.settings.settle && trackerScript(),
      }));
    } catch (error) {
      throw (this.failure = error);
    }
  }
}
