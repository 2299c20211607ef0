import type { Tab } from '../browser/browser.js';
import { DialogOpen } from '../browser/errors.js';
import { StepFailure } from '../common/errors.js';
import type { ContainerModel, PageModel } from '../model/model.js';
import { History } from './query/history.js';
import { CheckedPositions } from './query/pinning.js';

/** An action that is under way, and how to tell its step that it has been held up by a dialog. */
interface Action {
  hasBegun: boolean;
  wasDismissed?: boolean;
  done?: Promise<void>;
  onHeld?: () => void;
  resume?: () => void;
}

/** A tab, with what the scenario knows of it. */
export class OpenTab {
  page?: PageModel;
  /** While a detector recovers, names are its own. */
  standIn?: ContainerModel;
  positions = new CheckedPositions();
  /** The dropdown that the latest action has set opening. Its options may not be there yet. */
  opening?: string;
  /** The latest action's choice, which the page may yet take back. */
  choice?: LatestChoice;
  /** No step has so much as read the dialog that is open. */
  isDialogIgnored = true;
  private readonly histories = new Map<PageModel | undefined, History>();
  private action?: Action;
  private held?: Action;

  constructor(readonly tab: Tab) {}

  get history(): History {
    if (!this.histories.has(this.page)) this.histories.set(this.page, new History());
    return this.histories.get(this.page)!;
  }

  arriveAt(page: PageModel): void {
    if (page !== this.page) this.positions = new CheckedPositions();
    this.page = page;
    this.standIn = undefined;
  }

  requireOpen(): void {
    if (this.tab.closed)
      throw new StepFailure('This tab has closed. Say where to go on, with: I switch to the "…" page.');
  }

  async requireNoDialog(): Promise<void> {
    const dialog = await this.tab.dialog();
    if (dialog) throw new DialogOpen(dialog);
  }

  /**
   * Runs an action. If a dialog opens, the step ends there, so that the next can answer it; the rest of the action
   * (its verdict, the page that it opens) is then part of the step that answers.
   */
  async act(work: () => Promise<void>): Promise<void> {
    const outer = this.action;
    const action: Action = { hasBegun: false };
    this.action = action;
    try {
      await untilDoneOrHeld(action, () => (action.done = work()));
    } finally {
      this.action = outer;
    }
  }

  /** From here on a dialog may be the action's own doing. One that was open before is a failure. */
  noteInput(): void {
    if (this.action) this.action.hasBegun = true;
  }

  /** The action that is under way was turned down in its dialog, so it may lead nowhere. */
  get wasDismissed(): boolean {
    return this.action?.wasDismissed === true;
  }

  get canAwaitDialog(): boolean {
    return this.action?.hasBegun === true;
  }

  untilDialogIsAnswered(): Promise<void> {
    const action = this.action!;
    this.held = action;
    return new Promise((resolve) => {
      action.resume = resolve;
      action.onHeld?.();
    });
  }

  /** Carries on with the action that the dialog held up, if there is one. */
  async afterDialog(dismissed: boolean): Promise<void> {
    const action = this.held;
    if (!action) return;
    const outer = this.action;
    this.held = undefined;
    this.action = action;
    action.wasDismissed = dismissed;
    try {
      await untilDoneOrHeld(action, () => action.resume!());
    } finally {
      this.action = outer;
    }
  }
}

function untilDoneOrHeld(action: Action, start: () => void): Promise<void> {
  const held = new Promise<void>((resolve) => (action.onHeld = resolve));
  start();
  return Promise.race([action.done, held]);
}

export interface LatestChoice {
  /** Such as `"size" (pages/shop.yaml:7) was given the option "Large"`. */
  made: string;
  /** How many steps have begun since. */
  age: number;
}
