import { StepFailure } from '../../common/errors.js';
import {
  asksForPassword,
  DialogOpen,
  DocumentGone,
  hasCode,
  ProtocolError,
  StillLoading,
  Unreachable,
} from '../errors.js';
import { ANNOUNCEMENT_LIMIT } from '../limits.js';
import { TrackedPromise } from '../tracked-promise.js';
import type { BidiConnection } from './connection.js';
import { type BidiFrame, meansGone } from './frame.js';
import type { TabState } from './tab-state.js';

const READY_STATE_INTERVAL = 250;

/** A download, a 204, a redirect by script, or an error status with no body: the address was reached. */
const REACHED =
  /ERR_ABORTED|BINDING_ABORTED|BINDING_CANCELLED|navigation (was )?(canceled|cancelled|aborted)|HTTP_RESPONSE_CODE_FAILURE|NET_ERROR_RESPONSE|INVALID_AUTH_CREDENTIALS/i;

/** Starts one tab's navigations, and waits for them. */
export class Navigator {
  /** A wait for the present navigation has timed out. */
  overdue = false;

  constructor(
    private readonly connection: BidiConnection,
    private readonly context: string,
    private readonly state: TabState,
    private readonly top: BidiFrame,
  ) {}

  go(url: string, timeout: number): Promise<void> {
    return this.load('browsingContext.navigate', { url }, url, timeout);
  }

  reload(timeout: number): Promise<void> {
    return this.load('browsingContext.reload', {}, this.state.url, timeout);
  }

  async traverse(delta: 1 | -1, timeout: number): Promise<void> {
    const { state } = this;
    const { moves } = state;
    const answer = this.start('browsingContext.traverseHistory', { delta });
    await state.until(() => answer.done || state.interrupted, timeout, answer.ended);
    if (answer.done) {
      await answer.promise.catch((error: unknown) => {
        if (!hasCode(error, 'no such history entry')) throw error;
        throw new StepFailure(`There is no page to go ${delta < 0 ? 'back' : 'forward'} to.`);
      });
    }
    // The answer can come before the move. A step in a frame's history moves nothing here.
    await state.until(() => state.moves > moves || state.interrupted, ANNOUNCEMENT_LIMIT);
    await this.settle(timeout);
  }

  async settle(timeout: number, announcedAfter?: number): Promise<void> {
    const { state } = this;
    const deadline = Date.now() + timeout;
    if (announcedAfter !== undefined) {
      await state.until(() => state.navigations !== announcedAfter || state.interrupted, ANNOUNCEMENT_LIMIT);
    }
    await this.waitFor(() => !state.loading, deadline, timeout);
  }

  private start(method: string, params: object): TrackedPromise<unknown> {
    const { dialog, closed } = this.state;
    if (closed) throw new DocumentGone();
    if (dialog) throw new DialogOpen({ kind: dialog.kind, text: dialog.text });
    return new TrackedPromise(this.connection.send(method, { context: this.context, ...params }));
  }

  private async load(method: string, params: object, url: string, timeout: number): Promise<void> {
    const { state } = this;
    const { commits, parses } = state;
    const deadline = Date.now() + timeout;
    const answer = this.start(method, { ...params, wait: 'interactive' });
    const parsed = (): boolean => state.commits > commits && !state.loading && state.url.startsWith('http');
    await this.waitFor(() => answer.done || parsed(), deadline, timeout, { work: answer.ended, url });
    const error = answer.done
      ? await answer.promise.then(
          () => undefined,
          (reason: Error) => reason,
        )
      : undefined;
    if (error && !(error instanceof ProtocolError)) throw error;
    // The browser's own error page is waited for too, or it could pass for the end of the next navigation.
    if (error && /net::(?!ERR_ABORTED)/.test(error.message))
      await state.until(() => state.parses > parses, ANNOUNCEMENT_LIMIT);
    await this.waitFor(() => !state.loading, deadline, timeout);
    if (error && !REACHED.test(error.message) && !meansGone(error)) throw new Unreachable(url, error.message);
  }

  private async waitFor(
    condition: () => boolean,
    deadline: number,
    timeout: number,
    { work, url = this.state.url }: { work?: Promise<void>; url?: string } = {},
  ): Promise<void> {
    const { state } = this;
    const slice = (): number => Math.min(READY_STATE_INTERVAL, deadline - Date.now());
    while (!(await state.until(() => condition() || state.interrupted, slice(), work))) {
      if (state.passwordDemand?.isPrompting) throw new StepFailure(asksForPassword(state.passwordDemand.url));
      if (Date.now() >= deadline) {
        this.overdue = true;
        throw new StillLoading(state.starting?.url ?? url, timeout);
      }
      if (state.parsing && !state.starting) void this.checkReadyState();
    }
    this.overdue = false;
  }

  /** No event tells of a document whose parsing was cut short, as by window.stop(). */
  private async checkReadyState(): Promise<void> {
    const { state } = this;
    const { commits } = state;
    const answer = await this.top.evaluate('document.readyState', READY_STATE_INTERVAL).catch(() => undefined);
    if (answer?.value !== 'complete' || state.commits !== commits) return;
    state.parsing = false;
    state.changed();
  }
}
