import { join } from 'node:path';
import type { BrowserSettings } from '../../model/settings.js';
import { ownedFolder } from '../../system/temporary-folder.js';
import { type Display, startDisplay } from './display.js';

export interface Desktop {
  env: NodeJS.ProcessEnv;
  /** Call it once the browser has ended. */
  release(): void;
}

/** What one WebKit can leave to the next, since it holds nothing of a page: its screen, shaders and list of codecs. */
export class Desktops {
  private readonly cache = ownedFolder('webkit');
  private readonly started: Display[] = [];
  private readonly idle = new Set<Display>();

  constructor(private readonly browser: BrowserSettings) {}

  async take(): Promise<Desktop> {
    const display = await this.display();
    const { path } = this.cache;
    return {
      env: { ...display.env, MESA_SHADER_CACHE_DIR: path, GST_REGISTRY: join(path, 'codecs') },
      release: () => void this.idle.add(display),
    };
  }

  async stop(): Promise<void> {
    await Promise.all([this.cache.remove(), ...this.started.map((display) => display.stop())]);
  }

  private async display(): Promise<Display> {
    for (const display of this.idle) if (this.idle.delete(display) && display.isRunning()) return display;
    const display = await startDisplay(this.browser);
    this.started.push(display);
    return display;
  }
}
