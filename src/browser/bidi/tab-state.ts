import { StepFailure } from '../../common/errors.js';
import type { Dialog } from '../browser.js';

export interface ContextEvent {
  context: string;
  navigation?: string | null;
  url?: string;
  type?: Dialog['kind'];
  message?: string;
}

/** What the browser's events have told of one tab, and a way to wait for it to change. */
export class TabState {
  navigations = 0;
  /** Navigations begun, and changes of address within a document. */
  moves = 0;
  commits = 0;
  parses = 0;
  /** A navigation that has no document yet. */
  starting: { id: unknown; url: string } | undefined;
  parsing = false;
  url = 'about:blank';
  dialog: (Dialog & { context: string }) | undefined;
  /** The latest page has asked for a password. With `isPrompting`, the browser waits for a person to type it. */
  passwordDemand: { url: string; isPrompting: boolean } | undefined;
  closed = false;
  /** Why nothing more can be done in this tab. */
  failure: Error | undefined;
  private readonly waiters = new Set<() => void>();

  constructor(readonly id: string) {}

  get loading(): boolean {
    return this.starting !== undefined || this.parsing;
  }

  /** The page can take no command now, and waiting will not change that. */
  get interrupted(): boolean {
    return this.closed || this.dialog !== undefined;
  }

  /** `name` is that of a browsingContext event, from the tab or any of its frames. */
  record(name: string, event: ContextEvent): void {
    const { context, type = 'alert', message = '' } = event;
    if (name === 'userPromptOpened') this.dialog = { kind: type, text: message, context };
    else if (name === 'userPromptClosed' || name === 'contextDestroyed') this.endDialogOf(context);
    if (context === this.id) this.recordOwn(name, event);
    this.changed();
  }

  crash(): void {
    this.failure = new StepFailure('The page has crashed. It may have run out of memory.');
    this.changed();
  }

  changed(): void {
    for (const waiter of [...this.waiters]) waiter();
  }

  /** Whether `condition` came to hold within `timeout`. It is tested at each change, and when `work` ends. */
  until(condition: () => boolean, timeout: number, work?: Promise<unknown>): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const end = (outcome: boolean | Error): void => {
        clearTimeout(timer);
        this.waiters.delete(look);
        if (typeof outcome === 'boolean') resolve(outcome);
        else reject(outcome);
      };
      const look = (): void => (this.failure ? end(this.failure) : condition() ? end(true) : undefined);
      const timer = setTimeout(end, Math.min(Math.max(timeout, 0), 2 ** 31 - 1), false);
      this.waiters.add(look);
      void work?.then(look, look);
      look();
    });
  }

  private endDialogOf(context: string): void {
    if (this.dialog?.context === context) this.dialog = undefined;
  }

  private recordOwn(name: string, event: ContextEvent): void {
    const { navigation, url = this.url } = event;
    const ofStarting = this.starting?.id === navigation;
    switch (name) {
      case 'navigationStarted':
        this.navigations++;
        this.passwordDemand = undefined;
        this.moves++;
        this.starting = { id: navigation, url };
        break;
      case 'navigationCommitted':
        if (ofStarting) this.starting = undefined;
        this.commits++;
        this.parsing = true;
        this.url = url;
        break;
      case 'domContentLoaded':
        // Chromium may tell nothing of the commit of a new tab's first page.
        if (this.commits === 0 && url !== 'about:blank') this.recordOwn('navigationCommitted', event);
        this.parses++;
        this.parsing = false;
        break;
      case 'fragmentNavigated':
      case 'historyUpdated':
        if (ofStarting) this.starting = undefined;
        this.moves++;
        this.url = url;
        break;
      case 'requestFailed':
        // The browser's own error page is on its way.
        this.parsing = true;
        break;
      // Firefox has no other word for a navigation that ends in a 204.
      case 'requestAborted':
      case 'navigationFailed':
      case 'navigationAborted':
      case 'downloadWillBegin':
        if (ofStarting) this.starting = undefined;
        break;
      case 'contextDestroyed':
        this.closed = true;
        this.dialog = undefined;
    }
  }
}
