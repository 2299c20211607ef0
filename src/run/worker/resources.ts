import type { WorkerCapability } from '../../capabilities/capability.js';
import { CAPABILITIES } from '../../capabilities/list.js';
import { Unavailable } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import type { Project } from '../../project/project.js';
import { App } from '../app/app.js';
import { LazyBrowser } from './lazy-browser.js';

/** What one worker's scenarios run against: its app, its browser, and its database and other capabilities. */
export class WorkerResources {
  readonly browser: LazyBrowser;
  readonly app: App | undefined;
  /** By name, in the order in which they were opened. */
  readonly capabilities = new Map<string, WorkerCapability>();

  constructor(
    readonly settings: Settings,
    onAppDeath: (cause: string) => void,
    runtime?: string,
  ) {
    this.browser = new LazyBrowser(settings, runtime);
    this.app = settings.app && new App({ ...settings, app: settings.app }, onAppDeath);
  }

  /** The app needs its database migrated, and may add tables of its own before the baseline is taken. */
  async open(project: Project, signal: AbortSignal, whileAppStarts: () => Promise<unknown>): Promise<void> {
    for (const { name, open } of CAPABILITIES) {
      const opened = await open(project, this.settings);
      if (opened) this.capabilities.set(name, opened);
    }
    signal.throwIfAborted();
    await this.app?.launch();
    await whileAppStarts();
    await this.app?.untilReady(signal);
    for (const capability of this.capabilities.values()) await capability.ready?.();
  }

  /** Brings back whatever died in an earlier scenario. */
  async restartDead(signal: AbortSignal): Promise<void> {
    await this.browser.discardDead();
    if (!this.app?.death) return;
    await this.app.launch();
    await this.app.untilReady(signal).catch((error: unknown) => {
      throw error instanceof Unavailable
        ? new Unavailable(`The app could not be started again.\n${error.message}`)
        : error;
    });
  }

  /** Gives warnings. */
  async close(): Promise<string[]> {
    const browserClosed = this.browser.close().catch(() => {});
    try {
      await this.app?.stop();
      // Each is closed whatever becomes of the others.
      const closings = [...this.capabilities.values()].map(async (capability) => (await capability.close?.()) ?? []);
      await Promise.allSettled(closings);
      return (await Promise.all(closings)).flat();
    } finally {
      await browserClosed;
    }
  }
}
