// What the parts of a classic tab need from it, and what it needs from its user.
import type { Client } from 'webdriver';
import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import type { Settings } from '../../model/settings.js';
import type { PageScripts, Tab, UserContext } from '../browser.js';
import type { ClassicSession } from './session.js';

export interface WindowOwner extends UserContext {
  readonly session: ClassicSession;
  readonly settings: Settings;
  readonly scripts: PageScripts;
  keepOpen(last: ClassicWindow): Promise<void>;
  problems: Tab['problems'];
  webdriverIO(): Promise<WebdriverIOBrowser>;
}

export interface ClassicWindow extends Pick<Tab, 'closed' | 'url'> {
  readonly user: WindowOwner;
  readonly navigator: { noteDocument(born: number | undefined): void };
  command<T>(work: (client: Client) => Promise<T>, timeout?: number): Promise<T>;
  interruption(): Promise<Error>;
  refuseIfInterrupted(): Promise<void>;
}
