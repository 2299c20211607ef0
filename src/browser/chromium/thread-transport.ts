// BiDi to the translator's thread. A socket in between would double the cost of a short command.
import type { MessagePort } from 'node:worker_threads';
import type { Message, Transport } from '../bidi/transport.js';
import { ProtocolError } from '../errors.js';

type Reply = Message & { result?: unknown; error?: string; message?: string };

export function threadTransport(port: MessagePort): Transport {
  const pending = new Map<number | undefined, (reply: Reply) => void>();
  let lastId = 0;
  return {
    send: (method, params) =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, ({ result, error, message = '' }) =>
          error ? reject(new ProtocolError(error, message)) : resolve(result),
        );
        port.postMessage(JSON.stringify({ id: lastId, method, params }));
      }),
    listen(onEvent, onClose) {
      port.on('close', onClose).on('message', (text: string) => {
        const reply = JSON.parse(text) as Reply;
        if (reply.method) return onEvent(reply.method, reply.params);
        pending.get(reply.id)?.(reply);
        pending.delete(reply.id);
      });
    },
    close: () => port.close(),
  };
}
