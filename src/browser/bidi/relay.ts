import type { WebSocket } from 'ws';
import { messageOf } from '../../common/errors.js';
import { ProtocolError } from '../errors.js';
import type { BidiConnection } from './connection.js';
import type { Message } from './transport.js';

/** Commands that would reach every user, with the command that undoes each and the key of its result. */
const LASTING: Record<string, { undo: string; key: string; scoped: boolean }> = {
  'session.subscribe': { undo: 'session.unsubscribe', key: 'subscription', scoped: true },
  'script.addPreloadScript': { undo: 'script.removePreloadScript', key: 'script', scoped: true },
  'network.addDataCollector': { undo: 'network.removeDataCollector', key: 'collector', scoped: true },
  'network.addIntercept': { undo: 'network.removeIntercept', key: 'intercept', scoped: false },
};

/** Shares our BiDi session with a second client, so that what that one sets up ends with its user. */
export class Relay {
  private readonly undoings: [method: string, params: object][] = [];
  private readonly wanted = new Set<string>();
  private readonly stopListening: () => void;

  constructor(
    private readonly socket: WebSocket,
    private readonly connection: BidiConnection,
    private readonly userContext: string,
  ) {
    socket.on('message', (data) => void this.forward(JSON.parse(String(data)) as Message));
    this.stopListening = connection.onEvent((method, params) => {
      const wanted = this.wanted.has(method) || this.wanted.has(method.split('.')[0] ?? '');
      if (wanted) this.reply({ type: 'event', method, params });
    });
  }

  async close(): Promise<void> {
    this.stopListening();
    await Promise.allSettled(this.undoings.map(([method, params]) => this.connection.ask(method, params)));
    this.socket.close();
  }

  private async forward({ id, method = '', params }: Message): Promise<void> {
    try {
      this.reply({ type: 'success', id, result: await this.send(method, params as Record<string, unknown>) });
    } catch (error) {
      const code = error instanceof ProtocolError ? error.code : 'unknown error';
      this.reply({ type: 'error', id, error: code, message: messageOf(error) });
    }
  }

  private async send(method: string, params: Record<string, unknown>): Promise<unknown> {
    const events = (params.events ?? []) as string[];
    if (method === 'session.subscribe') events.forEach((name) => this.wanted.add(name));
    if (method === 'session.unsubscribe') {
      // Passed on, it could end our own subscriptions too.
      events.forEach((name) => this.wanted.delete(name));
      return {};
    }
    const lasting = LASTING[method];
    const scope = lasting?.scoped && !params.contexts && { userContexts: [this.userContext] };
    const result = await this.connection.send<Record<string, unknown>>(method, { ...scope, ...params });
    if (method === 'browsingContext.getTree') {
      const contexts = result.contexts as { userContext: string }[];
      return { contexts: contexts.filter(({ userContext }) => userContext === this.userContext) };
    }
    if (lasting) {
      const made = result[lasting.key];
      this.undoings.push([
        lasting.undo,
        lasting.key === 'subscription' ? { subscriptions: [made] } : { [lasting.key]: made },
      ]);
    }
    return result;
  }

  private reply(message: object): void {
    this.socket.send(JSON.stringify(message));
  }
}
