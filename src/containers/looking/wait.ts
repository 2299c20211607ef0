import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import type { Aim, LookRequest, PageFacts, Query, Read, Step, Trouble } from '../../in-page/protocol.js';
import type { Gate, SettleRequest, Since } from '../../in-page/protocol/settle.js';
import type { ContainerModel } from '../../model/model.js';
import { collectionAt, type Path } from '../../model/path.js';
import { GRACE, SLICE } from '../limits.js';
import type { OpenTab } from '../open-tab.js';
import { AnswerWait } from '../settle/answer-wait.js';
import type { Stage } from '../stage.js';
import { explain } from './explain.js';
import { aimOutwards, glance, type Seen } from './glance.js';
import { pin } from './pinning.js';
import { collectionsIn, itemsOf, stepsOf } from './wire.js';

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

export interface Probe<Found, Result> {
  path: Path;
  /** Where they differ from the path's own. */
  steps?: Step[];
  read: Read | (() => Read);
  page?: ContainerModel;
  judge(found: Found, seen: Seen<Found>): Result | NotYet | Promise<Result | NotYet>;
  /** Makes something of a way that ended early. Left to itself, that is a reason to go on waiting. */
  excuse?(trouble: Trouble, seen: Seen<Found>): Result | NotYet | undefined;
  /**
   * While the page's answer is outstanding, a check of absence is `closed`, and an action goes on to a new `target`.
   * Any other check passes if this says that it would not have before the action. Left out, nothing is held back.
   */
  gate?: 'closed' | 'target' | ((since: Since, seen: Seen<Found>) => boolean);
  slice?: number;
  /** Input follows, and its verdict is to be heard even if the page then goes. */
  watch?: boolean;
}

/** One deadline, and all the looks that are taken before it. */
export class Wait {
  /** Tries at input that were called off. */
  misses = 0;
  private readonly timeout: number;
  private deadline = 0;
  private url?: string;
  private readonly answer?: AnswerWait;

  constructor(
    readonly stage: Stage,
    readonly at: OpenTab,
  ) {
    this.timeout = stage.context.timeout;
    this.answer = stage.settler && new AnswerWait(stage.settler, at.tab);
    this.restart();
  }

  /** In the current user's current tab. */
  static async start(stage: Stage): Promise<Wait> {
    return new Wait(stage, (await stage.visitor()).current);
  }

  /** For work that can go on in the tab before, should the current one close itself. */
  static async inOpenTab<Result>(stage: Stage, work: (wait: Wait) => Promise<Result>): Promise<Result> {
    const visitor = await stage.visitor();
    for (;;) {
      const at = await visitor.leaveClosedTab();
      try {
        return await work(new Wait(stage, at));
      } catch (error) {
        if (!at.tab.closed) throw error;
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
    return this.stage.loadTimeout(this.timeout) + GRACE;
  }

  timedOut(reason: string): StepFailure {
    return new StepFailure(`${reason}\nWaited ${duration(this.timeout)}${this.url ? ` on ${this.url}` : ''}.`);
  }

  async until<Found, Result>(probe: Probe<Found, Result>): Promise<Result> {
    let reason = notYet('The page kept loading anew.');
    let seen: Seen<Found> | undefined;
    for (;;) {
      this.stage.context.signal.throwIfAborted();
      const isLast = this.left === 0;
      seen = await this.look(probe, isLast ? undefined : seen?.token, isLast);
      const isEarly = seen !== undefined && this.answer?.outstanding === true;
      this.deadline += this.answer?.takeTime() ?? 0;
      if (!seen && isLast && this.left === 0) throw this.timedOut(reason.reason());
      if (!seen || (await this.stage.detectors.react(seen, this))) continue;
      if (seen.trouble?.kind === 'unanswered' || (isEarly && !this.mayGoOn(probe, seen))) {
        // The next look may have to be judged though it is the same as this one.
        if (!seen.unsettled) seen = undefined;
        continue;
      }
      this.stage.changes.forbidUnexpected(this.at, probe.path, seen.levels);
      const result = await this.judge(probe, seen);
      if (result instanceof NotYet) reason = result;
      if (result instanceof NotYet && (!isLast || isEarly)) continue;
      // Only a wait's last look is kept: what it saw on the way was still in the making.
      this.stage.changes.record(this.at, probe.path, seen.levels);
      if (result instanceof NotYet) throw this.timedOut(result.reason());
      return result;
    }
  }

  /** Waits for something outside the page, with the detectors on watch. */
  poll<Result>(
    check: (seen: Seen<PageFacts>) => Promise<Result | NotYet> | Result | NotYet,
    gate?: Probe<PageFacts, Result>['gate'],
  ): Promise<Result> {
    return this.until<PageFacts, Result>({
      path: [],
      read: { kind: 'page' },
      gate,
      slice: SHORT_SLICE,
      judge: (_, seen) => check(seen),
    });
  }

  explain(trouble: Trouble, path: Path, { levels }: Pick<Seen<unknown>, 'levels'>, page?: ContainerModel): string {
    return explain(trouble, { path, levels, page, history: this.at.history, timeout: this.timeout });
  }

  private mayGoOn<Found>({ gate }: Probe<Found, unknown>, seen: Seen<Found>): boolean {
    if (gate === undefined || this.stage.detectors.isAsking) return true;
    // The runner has heard of work that the page did not know of as it looked.
    if (!seen.unsettled || gate === 'closed') return false;
    return gate === 'target' || (seen.since !== undefined && (seen.since.appeared === true || gate(seen.since, seen)));
  }

  private async beforeLook(probe: Probe<never, unknown>, read: Read): Promise<SettleRequest | undefined> {
    const { stage, at, answer } = this;
    const timeout = stage.loadTimeout(Math.max(this.left, SLICE));
    if (!answer) return void (await at.tab.settle(timeout));
    const own = stage.detectors.isAsking ? undefined : probe.gate;
    const gate: Gate = typeof own === 'function' ? 'changes' : (own ?? 'open');
    const colours = read.kind === 'facts' && read.askStyle !== undefined;
    return answer.beforeLook(gate, stage.context.step, { timeout, colours });
  }

  private async judge<Found, Result>(probe: Probe<Found, Result>, seen: Seen<Found>): Promise<Result | NotYet> {
    const { trouble } = seen;
    if (!trouble) return probe.judge(seen.found as Found, seen);
    const words = (): string => this.explain(trouble, probe.path, seen, probe.page);
    if (trouble.kind === 'bad locator' || trouble.kind === 'stranded') throw new StepFailure(words());
    return probe.excuse?.(trouble, seen) ?? notYet(words);
  }

  /** Undefined where the page went away, or a dialog came and went, before it answered. */
  private async look<Found>(
    probe: Probe<Found, unknown>,
    unless: string | undefined,
    explain: boolean,
  ): Promise<Seen<Found> | undefined> {
    const { at } = this;
    const read = typeof probe.read === 'function' ? probe.read() : probe.read;
    const steps = probe.steps ?? stepsOf(probe.path);
    const bystanders = read.kind === 'aim' ? this.bystanders() : [];
    const scans = [read, ...steps].some(mayScroll);
    try {
      at.requireOpen();
      const settle = await this.beforeLook(probe as Probe<never, unknown>, read);
      const wait = Math.min(this.answer?.isWaitingElsewhere ? SHORT_SLICE : (probe.slice ?? SLICE), this.left);
      const detectors = this.stage.detectors.conditions();
      const request: LookRequest = {
        steps,
        read,
        unless,
        wait,
        explain,
        detectors,
        settle,
        patience: this.timeout,
        bystanders: bystanders.map(itemsQuery),
      };
      const limit = this.callTimeout + (scans ? LONGEST_SCAN : 0);
      const seen = await glance<Found>(at.tab.top, { ...request, watch: probe.watch }, limit);
      this.url = seen.url;
      if (settle) this.answer!.afterLook(seen, settle);
      if (read.kind === 'aim' && seen.found) this.stage.settler?.beginAction(at.tab);
      seen.bystanders?.forEach(
        (identities, index) => identities && at.history.glimpse(bystanders[index]!, identities, this.stage.changes.now),
      );
      if (read.kind !== 'aim' || seen.legs.length === 1) return seen;
      return (await aimOutwards(
        seen as Seen<Aim>,
        stepsOf(pin(probe.path, seen.levels)),
        this.callTimeout,
        settle,
      )) as Seen<Found>;
    } catch (error) {
      if (error instanceof DialogOpen && at.canAwaitDialog) await this.untilDialogIsAnswered();
      else if (!(error instanceof DocumentGone)) throw error;
      at.requireOpen();
      return undefined;
    }
  }

  async untilDialogIsAnswered(): Promise<void> {
    await this.at.untilDialogIsAnswered();
    this.restart();
  }

  /** So that "should have gained" has something to compare with, even where no step looked first. */
  private bystanders(): Path[] {
    const { page, history } = this.at;
    return page ? collectionsIn(page).filter((path) => !history.isKnown(path) && !collectionAt(path)!.scroll) : [];
  }
}

function mayScroll(part: Read | Step): boolean {
  if ('items' in part) return part.items.scroll;
  return part.kind === 'option' || (part.kind === 'facts' && part.askOptions === 'all');
}

function itemsQuery(path: Path): Query {
  return { steps: stepsOf(path), read: { kind: 'items', items: itemsOf(collectionAt(path)!), columns: [] } };
}
