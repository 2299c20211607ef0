import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import type { Foreground } from './foreground.js';
import type { BidiHost } from './host.js';

/** What a tab needs from its user. */
export interface TabOwner {
  host: BidiHost;
  runtime: string;
  foreground: Foreground;
  stepTimeout: number;
  beforeVisit(url: string): Promise<void>;
  webdriverIO(context: string): Promise<WebdriverIOBrowser>;
}
