import { setTimeout as pause } from 'node:timers/promises';
import type { Client } from 'webdriver';
import { StepFailure } from '../../common/errors.js';
import { DialogOpen, DocumentGone, hasCode, ProtocolError, StillLoading, Unreachable } from '../errors.js';
import { ANNOUNCEMENT_LIMIT } from '../limits.js';
import { driverWaitsForPages } from './profile.js';
import { READ_DOCUMENT_STATE, type DocumentState } from './scripts.js';
import type { ClassicWindow } from './window.js';

const POLL_INTERVAL = 10;
/** The driver's own limit on a load should end the wait before ours does. */
const DRIVER_MARGIN = 2000;
/** For a navigation to the page's own address, of which WebKit shows no sign until it has arrived. */
const UNSEEN_NAVIGATION_LIMIT = 3000;

/** A navigation that may be under way. */
interface Expected {
  from: DocumentState;
  /** The window's address before it began. */
  shown: string;
  /** How long to wait while there is no sign of it. */
  maxWait: number;
}

/** Classic WebDriver has no events: a navigation shows only as another document, or another address. */
export class ClassicNavigator {
  navigations = 0;
  /** Something has happened that may have begun a navigation. */
  mayHaveNavigated = true;
  private born: number | undefined;
  private url = 'about:blank';

  constructor(private readonly tab: ClassicWindow) {}

  private get driverWaits(): boolean {
    return driverWaitsForPages(this.tab.user.settings);
  }

  noteDocument(born: number | undefined): void {
    if (this.born !== undefined && born !== this.born) {
      this.navigations++;
      this.mayHaveNavigated = true;
    }
    this.born = born;
  }

  async go(url: string, timeout: number): Promise<void> {
    const { after } = await this.load((client) => client.navigateTo(url), timeout, url);
    if (after?.failure && url.startsWith('http'))
      throw new Unreachable(url, this.tab.user.session.driver.proxy?.failure ?? after.failure);
  }

  async reload(timeout: number): Promise<void> {
    await this.load((client) => client.refresh(), timeout, this.url);
  }

  async traverse(delta: 1 | -1, timeout: number): Promise<void> {
    const { before, after } = await this.load((client) => (delta < 0 ? client.back() : client.forward()), timeout);
    if (!before || !after || hasMoved(before, after)) return;
    throw new StepFailure(`There is no page to go ${delta < 0 ? 'back' : 'forward'} to.`);
  }

  async settle(timeout: number, announcedAfter?: number): Promise<void> {
    if (!this.mayHaveNavigated && announcedAfter !== this.navigations) return;
    const from = await this.parsed(timeout);
    if (!from) return;
    const leaving = from.leaving && !this.driverWaits;
    if (!leaving && announcedAfter !== this.navigations) return;
    await this.arrival(
      { from, shown: from.url, maxWait: leaving ? UNSEEN_NAVIGATION_LIMIT : ANNOUNCEMENT_LIMIT },
      timeout,
    );
  }

  private async load(
    start: (client: Client) => Promise<unknown>,
    timeout: number,
    url?: string,
  ): Promise<{ before?: DocumentState; after?: DocumentState }> {
    await this.tab.refuseIfInterrupted();
    // A page that hangs can still be left.
    const before = (await this.look(timeout).catch(() => null)) ?? undefined;
    const shown = this.driverWaits ? '' : await this.tab.url();
    this.mayHaveNavigated = true;
    this.url = url ?? this.url;
    await this.bounded(start, timeout).catch((error: unknown) => {
      if (error instanceof DialogOpen || error instanceof DocumentGone) return;
      if (!(error instanceof ProtocolError)) throw error;
      if (!/ERR_ABORTED/.test(error.message)) throw new Unreachable(this.url, error.message);
    });
    if (this.driverWaits || !before) return { before, after: await this.parsed(timeout) };
    const maxWait = url === shown && !url.includes('#') ? timeout : Math.min(timeout, UNSEEN_NAVIGATION_LIMIT);
    return { before, after: await this.arrival({ from: before, shown, maxWait }, timeout) };
  }

  private async arrival({ from, shown, maxWait }: Expected, timeout: number): Promise<DocumentState | undefined> {
    const began = Date.now();
    for (; ; await pause(POLL_INTERVAL)) {
      // WebKit shows the address that it is waiting for.
      const address = this.driverWaits ? shown : await this.tab.url().catch(() => shown);
      const look = await this.parsed(timeout);
      if (!look || hasMoved(from, look)) return look;
      const waited = Date.now() - began;
      if (address !== shown && waited > timeout) throw new StillLoading(address, timeout);
      if (address === shown && waited > maxWait) return this.look(timeout, { stays: true }).then(() => look);
    }
  }

  /** Nothing where a dialog is open or the tab has closed. */
  private async parsed(timeout: number): Promise<DocumentState | undefined> {
    const began = Date.now();
    for (; Date.now() - began <= timeout; await pause(POLL_INTERVAL)) {
      const look = await this.look(timeout);
      this.mayHaveNavigated = !look?.parsed;
      if (look === undefined || look?.parsed) return look;
    }
    throw new StillLoading(this.url, timeout);
  }

  /** Null between two documents. */
  private async look(timeout: number, options = { stays: false }): Promise<DocumentState | null | undefined> {
    try {
      const { scripts, session } = this.tab.user;
      // Where the driver does not wait for a page, this is the first script to reach it.
      const script = (this.driverWaits ? '' : (scripts.tracker ?? '')) + READ_DOCUMENT_STATE;
      const look = (await this.bounded(
        (client) => client.executeScript(script, [options]),
        timeout,
      )) as DocumentState | null;
      if (!look) return null;
      if (look.born !== this.born) session.driver.proxy?.noteTracked();
      this.noteDocument(look.born);
      this.url = look.url;
      return look;
    } catch (error) {
      if (error instanceof DialogOpen || this.tab.closed) return undefined;
      if (error instanceof DocumentGone) return null;
      throw error;
    }
  }

  private async bounded(work: (client: Client) => Promise<unknown>, timeout: number): Promise<unknown> {
    const { tab } = this;
    const limited = (client: Client): Promise<unknown> => tab.user.session.limitLoads(timeout).then(() => work(client));
    try {
      return await tab.command(limited, timeout + DRIVER_MARGIN);
    } catch (error) {
      throw hasCode(error, 'timeout') ? new StillLoading(this.url, timeout) : error;
    }
  }
}

function hasMoved(from: DocumentState, to: DocumentState): boolean {
  return from.born !== to.born || from.url !== to.url || from.state !== to.state;
}
