import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import type {
  Aim,
  PageFacts,
  Query,
  QueryRequest,
  QuerySegment,
  Read,
  ResolutionError,
} from '../../in-page/protocol.js';
import type { Gate, SettleRequest, Since } from '../../in-page/protocol/settle.js';
import type { PageModel } from '../../model/model.js';
import { collectionAt, type Path } from '../../model/path.js';
import type { BrowserState } from '../browser-state.js';
import { GRACE, SLICE } from '../limits.js';
import type { OpenTab } from '../open-tab.js';
import { AnswerWait } from '../settle/answer-wait.js';
import { explain } from './explain.js';
import { joinReports } from './observer.js';
import { pin } from './pinning.js';
import { aimOutwards, type PageQueryResult, runQuery } from './run-query.js';
import { collectionsIn, itemsOf, segmentsOf } from './wire.js';

/** For what the page cannot see coming: a tab, a download. */
const SHORT_SLICE = 25;
const LONGEST_SCAN = 130_000;

/** Why a wait is not over yet. It is put into words only if the wait fails. */
export class NotYet {
  constructor(readonly reason: () => string) {}
}

export function notYet(reason: string | (() => string)): NotYet {
  return new NotYet(typeof reason === 'string' ? () => reason : reason);
}

export interface WaitCondition<Found, Result> {
  path: Path;
  /** What the page follows, where that is not just `path`. */
  segments?: QuerySegment[];
  read: Read | (() => Read);
  page?: PageModel;
  predicate(found: Found, seen: PageQueryResult<Found>): Result | NotYet | Promise<Result | NotYet>;
  /** Is called where the path cannot be resolved. Left out, or where it gives nothing, the wait goes on. */
  onError?(resolutionError: ResolutionError, seen: PageQueryResult<Found>): Result | NotYet | undefined;
  /**
   * While the page's answer is outstanding, a check of absence is `closed`, and an action goes on to a new `target`.
   * Any other check passes if this says that it would not have before the action. Left out, nothing is held back.
   */
  gate?: 'closed' | 'target' | ((since: Since, seen: PageQueryResult<Found>) => boolean);
  slice?: number;
  /** Input follows, and its verdict is to be heard even if the page then goes. */
  watch?: boolean;
}

/** One deadline, and all the looks that are taken before it. */
export class Wait {
  /** Tries at input that were called off. */
  misses = 0;
  /** The first look that does not meet the condition is a failure. */
  isStrict: boolean;
  private readonly timeout: number;
  private deadline = 0;
  private url?: string;
  private readonly answer?: AnswerWait;

  constructor(
    readonly browserState: BrowserState,
    readonly openTab: OpenTab,
  ) {
    this.timeout = browserState.context.timeout;
    this.isStrict = browserState.context.hold === 'begun';
    this.answer = browserState.settler && new AnswerWait(browserState.settler, openTab.tab);
    this.restart();
  }

  /** In the current user's current tab. */
  static async start(browserState: BrowserState): Promise<Wait> {
    return new Wait(browserState, (await browserState.userSession()).current);
  }

  /** For work that can go on in the tab before, should the current one close itself. */
  static async inOpenTab<Result>(browserState: BrowserState, work: (wait: Wait) => Promise<Result>): Promise<Result> {
    const userSession = await browserState.userSession();
    for (;;) {
      const openTab = await userSession.leaveClosedTab();
      try {
        return await work(new Wait(browserState, openTab));
      } catch (error) {
        if (!openTab.tab.closed) throw error;
      }
    }
  }

  restart(): void {
    this.deadline = performance.now() + this.timeout;
  }

  get left(): number {
    return Math.max(0, this.deadline - performance.now());
  }

  get spent(): number {
    return this.timeout - this.left;
  }

  /** How long one call may take before the page counts as hung. */
  get callTimeout(): number {
    return this.browserState.loadTimeout(this.timeout) + GRACE;
  }

  timedOut(reason: string): StepFailure {
    return new StepFailure(`${reason}\nWaited ${duration(this.timeout)}${this.url ? ` on ${this.url}` : ''}.`);
  }

  async until<Found, Result>(condition: WaitCondition<Found, Result>): Promise<Result> {
    let reason = notYet('The page kept loading anew.');
    let seen: PageQueryResult<Found> | undefined;
    for (;;) {
      this.browserState.context.signal.throwIfAborted();
      const isLast = this.left === 0;
      seen = await this.look(condition, isLast ? undefined : seen?.token, isLast);
      const isEarly = seen !== undefined && this.answer?.outstanding === true;
      this.deadline += this.answer?.takeTime() ?? 0;
      if (!seen && isLast && this.left === 0) throw this.timedOut(reason.reason());
      if (!seen || (await this.browserState.detectors.react(seen, this))) continue;
      if (seen.resolutionError?.kind === 'unanswered' || (isEarly && !this.mayGoOn(condition, seen))) {
        // The next look may have to be judged though it is the same as this one.
        if (!seen.unsettled) seen = undefined;
        continue;
      }
      this.browserState.changes.forbidUnexpected(this.openTab, condition.path, seen.levels);
      const result = await this.predicate(condition, seen);
      if (!(result instanceof NotYet) || this.isStrict || (isLast && !isEarly))
        await this.tellObserver(condition, seen, !(result instanceof NotYet));
      if (result instanceof NotYet && this.isStrict) throw new StepFailure(result.reason());
      if (result instanceof NotYet) reason = result;
      if (result instanceof NotYet && (!isLast || isEarly)) continue;
      // Only a wait's last look is kept: what it saw meanwhile was still in the making.
      this.browserState.changes.record(this.openTab, condition.path, seen.levels);
      if (result instanceof NotYet) throw this.timedOut(result.reason());
      return result;
    }
  }

  /** Waits for something outside the page, with the detectors on watch. */
  poll<Result>(
    check: (seen: PageQueryResult<PageFacts>) => Promise<Result | NotYet> | Result | NotYet,
    gate?: WaitCondition<PageFacts, Result>['gate'],
  ): Promise<Result> {
    return this.until<PageFacts, Result>({
      path: [],
      read: { kind: 'page' },
      gate,
      slice: SHORT_SLICE,
      predicate: (_, seen) => check(seen),
    });
  }

  explain(
    resolutionError: ResolutionError,
    path: Path,
    { levels }: Pick<PageQueryResult<unknown>, 'levels'>,
    page?: PageModel,
  ): string {
    return explain(resolutionError, { path, levels, page, history: this.openTab.history, timeout: this.timeout });
  }

  private async tellObserver<Found>(
    { path, read, page = this.openTab.page }: WaitCondition<Found, unknown>,
    { spans, url, title }: PageQueryResult<Found>,
    passed: boolean,
  ): Promise<void> {
    const { observer } = this.browserState;
    if (!observer || !page) return;
    const look = { ...joinReports(spans), page, path, url, title, read: typeof read === 'function' ? read() : read };
    await (passed ? observer.passed(look) : observer.failed(look));
  }

  private get isUngated(): boolean {
    return this.browserState.detectors.isAsking || this.browserState.context.hold !== undefined;
  }

  private mayGoOn<Found>({ gate }: WaitCondition<Found, unknown>, seen: PageQueryResult<Found>): boolean {
    if (gate === undefined || this.isUngated) return true;
    // The runner has heard of work that the page did not know of as it looked.
    if (!seen.unsettled || gate === 'closed') return false;
    return gate === 'target' || (seen.since !== undefined && (seen.since.appeared === true || gate(seen.since, seen)));
  }

  private async beforeLook(condition: WaitCondition<never, unknown>, read: Read): Promise<SettleRequest | undefined> {
    const { browserState, openTab, answer } = this;
    const timeout = browserState.loadTimeout(Math.max(this.left, SLICE));
    if (!answer) return void (await openTab.tab.settle(timeout));
    const own = this.isUngated ? undefined : condition.gate;
    const gate: Gate = typeof own === 'function' ? 'changes' : (own ?? 'open');
    const colours = read.kind === 'facts' && read.askStyle !== undefined;
    return answer.beforeLook(gate, browserState.context.step, { timeout, colours });
  }

  private async predicate<Found, Result>(
    condition: WaitCondition<Found, Result>,
    seen: PageQueryResult<Found>,
  ): Promise<Result | NotYet> {
    const { resolutionError } = seen;
    if (!resolutionError) return condition.predicate(seen.found as Found, seen);
    const words = (): string => this.explain(resolutionError, condition.path, seen, condition.page);
    if (resolutionError.kind === 'bad locator' || resolutionError.kind === 'stranded') throw new StepFailure(words());
    return condition.onError?.(resolutionError, seen) ?? notYet(words);
  }

  /** Undefined where the page went away, or a dialog came and went, before it answered. */
  private async look<Found>(
    condition: WaitCondition<Found, unknown>,
    unless: string | undefined,
    explain: boolean,
  ): Promise<PageQueryResult<Found> | undefined> {
    const { openTab } = this;
    const read = typeof condition.read === 'function' ? condition.read() : condition.read;
    const segments = condition.segments ?? segmentsOf(condition.path);
    const collectionsBefore = read.kind === 'aim' ? this.collectionsBefore() : [];
    const scans = [read, ...segments].some(mayScroll);
    try {
      openTab.requireOpen();
      const settle = await this.beforeLook(condition as WaitCondition<never, unknown>, read);
      const wait = Math.min(this.answer?.isWaitingElsewhere ? SHORT_SLICE : (condition.slice ?? SLICE), this.left);
      const detectors = this.browserState.detectors.conditions();
      const request: QueryRequest = {
        segments,
        read,
        unless,
        wait,
        explain,
        detectors,
        settle,
        maxWait: this.timeout,
        collectionsBefore: collectionsBefore.map(itemsQuery),
      };
      const limit = this.callTimeout + (scans ? LONGEST_SCAN : 0);
      const page = condition.page ?? openTab.page;
      const questions = page && this.browserState.observer?.questions(page, condition.gate === 'closed');
      const seen = await runQuery<Found>(openTab.tab.top, { ...request, watch: condition.watch, questions }, limit);
      this.url = seen.url;
      if (settle) this.answer!.afterLook(seen, settle);
      if (read.kind === 'aim' && seen.found) this.browserState.settler?.beginAction(openTab.tab);
      seen.collectionsBefore?.forEach(
        (identities, index) =>
          identities &&
          openTab.history.snapshotBeforeAction(collectionsBefore[index]!, identities, this.browserState.changes.now),
      );
      if (read.kind !== 'aim' || seen.spans.length === 1) return seen;
      // This aim will be dropped. Carried outwards, it would stir the top frame, and so have the next one dropped too.
      if (this.answer?.outstanding && !this.mayGoOn(condition, seen)) return seen;
      return (await aimOutwards(
        seen as PageQueryResult<Aim>,
        segmentsOf(pin(condition.path, seen.levels)),
        this.callTimeout,
        settle,
      )) as PageQueryResult<Found>;
    } catch (error) {
      if (error instanceof DialogOpen && openTab.canAwaitDialog) await this.untilDialogIsAnswered();
      else if (!(error instanceof DocumentGone)) throw error;
      openTab.requireOpen();
      return undefined;
    }
  }

  async untilDialogIsAnswered(): Promise<void> {
    await this.openTab.untilDialogIsAnswered();
    this.restart();
  }

  /** So that "should have gained" has something to compare with, even where no step looked first. */
  private collectionsBefore(): Path[] {
    const { page, history } = this.openTab;
    return page ? collectionsIn(page).filter((path) => !history.isKnown(path) && !collectionAt(path)!.scroll) : [];
  }
}

function mayScroll(part: Read | QuerySegment): boolean {
  if ('items' in part) return part.items.scroll;
  return part.kind === 'option' || (part.kind === 'facts' && part.askOptions === 'all');
}

function itemsQuery(path: Path): Query {
  return { segments: segmentsOf(path), read: { kind: 'items', items: itemsOf(collectionAt(path)!), columns: [] } };
}
