import { duration } from '../../common/wording.js';
import { within } from '../../system/time-limit.js';
import { BrowserGone } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';
import type { Transport } from './transport.js';

/** A BiDi session, whose pending commands fail when the browser goes. */
export class BidiConnection {
  lost: BrowserGone | undefined;
  private readonly listeners = new Set<(method: string, params: unknown) => void>();
  private readonly lossListeners = new Set<(lost: BrowserGone) => void>();

  /** `explain` says why the transport has closed. */
  constructor(
    private readonly transport: Transport,
    explain: () => Promise<string>,
  ) {
    transport.listen(
      (method, params) => this.listeners.forEach((listener) => listener(method, params)),
      () => void (this.lost ?? explain().then((reason) => this.lose(reason))),
    );
  }

  /** For a command that the page may hold up for good: the caller bounds the wait. */
  send<Result = unknown>(method: string, params: object): Promise<Result> {
    if (this.lost) return Promise.reject(this.lost);
    return new Promise((resolve, reject) => {
      this.lossListeners.add(reject);
      this.transport
        .send(method, params)
        .then((result) => resolve(result as Result), reject)
        .finally(() => this.lossListeners.delete(reject));
    });
  }

  /** For a command that the browser answers by itself. If it does not, the connection is given up. */
  ask<Result = unknown>(method: string, params: object): Promise<Result> {
    return within(COMMAND_LIMIT, this.send<Result>(method, params), () => {
      throw this.lose(`The browser has not answered for ${duration(COMMAND_LIMIT)}.`);
    });
  }

  /** Returns what stops the listening. */
  onEvent(listener: (method: string, params: unknown) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  onLost(listener: () => void): void {
    this.lossListeners.add(listener);
  }

  /** The first reason given stands. */
  lose(reason: string): BrowserGone {
    const lost = (this.lost ??= new BrowserGone(reason));
    for (const listener of this.lossListeners) listener(lost);
    this.lossListeners.clear();
    this.transport.close();
    return lost;
  }
}
