import type { WebSocket } from 'ws';
import type { Message } from '../bidi/transport.js';
import type { InputSource } from '../browser.js';

interface TargetInfo {
  type: string;
  subtype?: string;
  targetId: string;
  browserContextId: string;
}

const CONSOLE_CHATTER = /^{"method":"Runtime\.consoleAPICalled","params":{"type":"(?!error|assert)/;
const KEY_DOWN = /^{"id":\d+,"method":"Input\.dispatchKeyEvent","params":{"type":"(keyDown|rawKeyDown)"/;

/** Carries Chromium's own protocol between the browser and the BiDi translator, sparing both some work. */
export class DevtoolsTransport {
  private logsWanted = false;
  private pressFollowsMove = false;
  private isTyping = false;
  private listener: (message: string) => unknown = () => {};

  /** `onTab` hears of a tab at once; the translator tells of it only after its server has answered. */
  constructor(
    private readonly socket: WebSocket,
    private readonly onTab: (context: string, userContext: string) => void,
  ) {}

  /** Sees each BiDi command before the translator does. */
  anticipate({ method, params }: Message): void {
    if (method === 'input.performActions') {
      const { actions } = params as { actions: InputSource[] };
      this.pressFollowsMove = isMoveThenPress(actions);
      this.isTyping = actions.every(({ type, actions }) => type === 'key' && actions.at(-1)?.type === 'keyUp');
    }
    if (method !== 'session.subscribe') return;
    this.logsWanted ||= (params as { events: string[] }).events.some((name) => name.startsWith('log'));
  }

  setOnMessage(listener: (message: string) => unknown): void {
    this.listener = listener;
    this.socket.on('message', (data) => {
      const text = String(data);
      // The translator would fetch every logged object whole.
      if (!this.logsWanted && CONSOLE_CHATTER.test(text)) return;
      listener(text);
      if (text.startsWith('{"method":"Target.attachedToTarget"')) this.attached(text);
    });
  }

  sendMessage(message: string): void {
    this.socket.send(message);
    if (!this.isFollowedAtOnce(message)) return;
    const { id } = JSON.parse(message) as Message;
    setImmediate(this.listener, JSON.stringify({ id, result: {} }));
  }

  close(): void {
    this.socket.close();
  }

  /** Input keeps its order, so the answer to an event that has another right behind it need not be waited for. */
  private isFollowedAtOnce(message: string): boolean {
    if (this.isTyping) return KEY_DOWN.test(message);
    if (!this.pressFollowsMove || !message.includes('"type":"mouseMoved"')) return false;
    // A move by itself is answered only with the next frame.
    this.pressFollowsMove = false;
    return true;
  }

  private attached(text: string): void {
    const { targetInfo } = (JSON.parse(text) as { params: { targetInfo: TargetInfo } }).params;
    if (targetInfo.type === 'page' && !targetInfo.subtype) this.onTab(targetInfo.targetId, targetInfo.browserContextId);
  }
}

function isMoveThenPress(sources: InputSource[]): boolean {
  const actions = sources.find(({ type }) => type === 'pointer')?.actions.filter(({ type }) => type !== 'pause');
  return actions?.[0]?.type === 'pointerMove' && actions[1]?.type === 'pointerDown';
}
