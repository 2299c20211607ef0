import { messageOf, StepFailure } from '../../common/errors.js';
import type { Frame } from '../browser.js';
import { DialogOpen, DocumentGone, hasCode, PageHangs, ProtocolError, StillLoading } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';
import { TrackedPromise } from '../tracked-promise.js';
import type { TabOwner } from './tab-owner.js';
import type { TabState } from './tab-state.js';

export const SANDBOX = 'spec-run';

/** An answer given just before a dialog opened or the tab closed can reach us just after the news of that. */
const LATE_ANSWER_LIMIT = 500;

const DOCUMENT_GONE =
  /context (was destroyed|with specified id|not found|disposal)|contexts cleared|uniqueContextId|navigated or closed|has been closed|session with given id|destroyed before|discarded|no longer exists|not attached|promise was collected|realm .*not found/i;

interface RemoteValue {
  type: string;
  value?: unknown;
  sharedId?: string;
}

type Evaluation = { type: 'success'; result: RemoteValue } | { type: 'exception'; exceptionDetails: { text: string } };

export function meansGone(error: unknown): boolean {
  return hasCode(error, 'no such frame') || (error instanceof ProtocolError && DOCUMENT_GONE.test(messageOf(error)));
}

export class BidiFrame implements Frame {
  constructor(
    private readonly owner: TabOwner,
    private readonly state: TabState,
    private readonly context: string,
  ) {}

  async call<Result>(method: string, argument: unknown, timeout: number): Promise<Result> {
    const json = JSON.stringify(argument) ?? 'null';
    const { value } = await this.inRuntime(`call(${JSON.stringify(method)}, ${JSON.stringify(json)})`, timeout);
    return (typeof value === 'string' ? JSON.parse(value) : undefined) as Result;
  }

  async runInPage(expression: string): Promise<void> {
    const params = { expression, target: { context: this.context }, awaitPromise: false };
    const evaluation = await this.command<Evaluation>('script.evaluate', params, COMMAND_LIMIT);
    if (evaluation.type === 'exception') throw new Error(evaluation.exceptionDetails.text);
  }

  async extendRuntime(script: string): Promise<void> {
    await this.inRuntime('node.length', COMMAND_LIMIT);
    await this.evaluate(`${script}\n;null`, COMMAND_LIMIT);
  }

  async child(handle: number): Promise<Frame> {
    const { type, value } = await this.inRuntime(`node(${handle})?.contentWindow`, COMMAND_LIMIT);
    if (type !== 'window') throw new DocumentGone();
    return new BidiFrame(this.owner, this.state, (value as { context: string }).context);
  }

  async setFiles(handle: number, paths: string[]): Promise<void> {
    const files = await Promise.all(paths.map((path) => this.owner.host.files.send(path)));
    const { sharedId } = await this.inRuntime(`node(${handle})`, COMMAND_LIMIT);
    if (!sharedId) throw new DocumentGone();
    try {
      await this.command('input.setFiles', { context: this.context, element: { sharedId }, files }, COMMAND_LIMIT);
    } catch (error) {
      // The page has heard of the files, and answered with a dialog.
      if (error instanceof DialogOpen) return;
      if (hasCode(error, 'no such node')) throw new DocumentGone();
      throw error instanceof ProtocolError ? new StepFailure(`The files cannot be chosen: ${error.message}`) : error;
    }
  }

  async evaluate(expression: string, timeout: number): Promise<RemoteValue> {
    const target = { context: this.context, sandbox: SANDBOX };
    const params = { expression, target, awaitPromise: true, serializationOptions: { maxDomDepth: 0 } };
    const evaluation = await this.command<Evaluation>('script.evaluate', params, timeout);
    if (evaluation.type === 'exception') throw new Error(evaluation.exceptionDetails.text);
    return evaluation.result;
  }

  /** Sends a command that the page has to answer. */
  async command<Result>(method: string, params: object, timeout: number): Promise<Result> {
    const { state } = this;
    this.refuseIfInterrupted();
    await this.owner.foreground.ensure(state.id);
    const answer = new TrackedPromise(this.owner.host.connection.send<Result>(method, params));
    if (!(await state.until(() => answer.done || state.interrupted, timeout, answer.ended))) {
      throw state.starting ? new StillLoading(state.starting.url, timeout) : new PageHangs();
    }
    if (!(await state.until(() => answer.done, LATE_ANSWER_LIMIT, answer.ended))) {
      this.refuseIfInterrupted();
      throw new DocumentGone();
    }
    return answer.promise.catch((error: unknown) => {
      throw meansGone(error) ? new DocumentGone() : error;
    });
  }

  private refuseIfInterrupted(): void {
    const { failure, closed, dialog } = this.state;
    if (failure) throw failure;
    if (closed) throw new DocumentGone();
    if (dialog) throw new DialogOpen({ kind: dialog.kind, text: dialog.text });
  }

  /** Some documents, such as a new frame's first blank one, miss the preloaded runtime. */
  private async inRuntime(use: string, timeout: number): Promise<RemoteValue> {
    const result = await this.evaluate(`globalThis.__specRun ? globalThis.__specRun.${use} : false`, timeout);
    return result.type === 'boolean'
      ? this.evaluate(`${this.owner.runtime};\nglobalThis.__specRun.${use}`, timeout)
      : result;
  }
}
