import { ProtocolError } from '../errors.js';

export interface Message {
  id?: number;
  method?: string;
  params?: unknown;
}

/** Carries BiDi messages. It need not end the commands that are pending when it closes. */
export interface Transport {
  /** Rejects with ProtocolError where the browser answers with an error. */
  send(method: string, params: object): Promise<unknown>;
  listen(onEvent: (method: string, params: unknown) => void, onClose: () => void): void;
  close(): void;
}

type Reply = Message & { result?: unknown; error?: string; message?: string };

/** What a socket and a thread's port have in common. */
interface Channel {
  on(event: 'message' | 'close', listener: (data: unknown) => void): unknown;
  close(): void;
}

export function transportOver(channel: Channel, write: (text: string) => void): Transport {
  const pending = new Map<number | undefined, (reply: Reply) => void>();
  let lastId = 0;
  return {
    send: (method, params) =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, ({ result, error, message = '' }) =>
          error ? reject(new ProtocolError(error, message)) : resolve(result),
        );
        write(JSON.stringify({ id: lastId, method, params }));
      }),
    listen(onEvent, onClose) {
      channel.on('close', onClose);
      channel.on('message', (data) => {
        const reply = JSON.parse(String(data)) as Reply;
        if (reply.method) return onEvent(reply.method, reply.params);
        pending.get(reply.id)?.(reply);
        pending.delete(reply.id);
      });
    },
    close: () => channel.close(),
  };
}
