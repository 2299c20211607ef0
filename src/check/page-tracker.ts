import type { ContainerModel } from '../model/model.js';
import { nameKey } from '../model/names.js';

/** The page could be any, as after a custom step. */
export const ANY_PAGE = Symbol('any page');

/** Nothing where no page has been opened yet. */
export type KnownPage = ContainerModel | typeof ANY_PAGE | undefined;

/** Each user's tabs and the page in each, as far as the steps tell. The tab in use comes last. */
export class PageTracker {
  private readonly users = new Map<string, KnownPage[]>();
  private tabs: KnownPage[] = [undefined];
  private lost = false;
  /** The detector that is recovering. Its elements are known too, until a page is opened. */
  standIn?: ContainerModel;
  /** The latest action leads to another page, unless its dialog is turned down. */
  leaving = false;
  /** Some step has gone to an address, which may be that of a page with no model. */
  hasVisited = false;

  get page(): KnownPage {
    return this.tabs.at(-1);
  }

  land(page: KnownPage): void {
    this.tabs[this.tabs.length - 1] = page;
    if (page !== ANY_PAGE) this.standIn = undefined;
  }

  openTab(page: KnownPage): void {
    this.tabs.push(page);
  }

  switchTo(page: KnownPage): void {
    const index = this.tabs.lastIndexOf(page);
    if (index >= 0) this.tabs.splice(index, 1);
    this.tabs.push(page);
  }

  closeTab(): void {
    this.tabs.pop();
    // The page may have opened a tab that no step told of.
    if (this.tabs.length === 0) this.tabs.push(ANY_PAGE);
  }

  actAs(user: string | undefined): void {
    if (user === undefined) return this.loseTrack();
    if (!this.users.has(nameKey(user))) this.users.set(nameKey(user), [this.lost ? ANY_PAGE : undefined]);
    this.tabs = this.users.get(nameKey(user))!;
  }

  /** Anyone may be anywhere now. */
  loseTrack(): void {
    this.lost = true;
    this.users.clear();
    this.tabs = [ANY_PAGE];
  }
}
