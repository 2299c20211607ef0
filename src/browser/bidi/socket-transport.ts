// BiDi over a WebSocket, through WebdriverIO's client.
import type { BidiHandler } from 'webdriver';
import { messageOf } from '../../common/errors.js';
import { CLIENT_OPTIONS, loadWebdriver } from '../driver/webdriver.js';
import { ProtocolError } from '../errors.js';
import type { Message, Transport } from './transport.js';

export async function transportTo(webSocketUrl: string): Promise<Transport> {
  const { WebDriver } = await loadWebdriver();
  const capabilities = { webSocketUrl } as never;
  return transportOf(WebDriver.attachToSession({ ...CLIENT_OPTIONS, sessionId: '', capabilities }));
}

export async function transportOf(client: object): Promise<Transport> {
  const handler = (client as { _bidiHandler?: BidiHandler })._bidiHandler;
  if (!(await handler?.waitForConnected()) || !handler) throw new Error('No BiDi connection could be made to it.');
  const { socket } = handler;
  return {
    send: (method, params) =>
      handler.send({ method, params } as never).then(
        ({ result }) => result,
        (error: unknown) => Promise.reject(protocolErrorIn(error)),
      ),
    listen(onEvent, onClose) {
      socket?.on('message', (data) => {
        // Firefox and drivers hold a message back until the last is acknowledged, which takes 40 ms unless we send something.
        socket.pong();
        const { method, params } = JSON.parse(String(data)) as Message;
        if (method) onEvent(method, params);
      });
      // An error is always followed by a close.
      socket?.on('error', () => {});
      socket?.on('close', onClose);
    },
    close: () => handler.close(),
  };
}

function protocolErrorIn(error: unknown): unknown {
  const [, code, message = ''] = / failed with error: (.*?) - (.*)/s.exec(messageOf(error)) ?? [];
  return code ? new ProtocolError(code, message) : error;
}
