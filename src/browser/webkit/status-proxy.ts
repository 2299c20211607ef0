// WebKit tells neither a page nor its driver the HTTP status, so plain HTTP goes through this proxy, which notes it.
// https://github.com/WebKit/WebKit/pull/10953
// It also sees the requests that a page makes before the tracker can be put into it.
import { once } from 'node:events';
import { createServer, type IncomingMessage, request as forward, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../common/errors.js';
import type { BrowserSettings } from '../../model/settings.js';
import { Traffic } from '../traffic.js';

/** Browsers take more than Node.js does by default. */
const LENIENT = { insecureHTTPParser: true, maxHeaderSize: 256 * 1024 };
const OF_ONE_CONNECTION = /^(connection|proxy-connection|keep-alive)$/i;
/** A request that a page began just before it got the tracker may take this long to arrive here. */
const LATEST_ARRIVAL = 50;

export class StatusProxy {
  /** Why the latest request for a page got no answer. The browser only sees that it was hung up on. */
  failure?: string;
  readonly traffic = new Traffic();
  /** Until when the latest page's requests are unknown to its tracker. */
  private untrackedUntil = 0;
  private readonly statuses = new Map<string, number>();
  private readonly server = createServer({ ...LENIENT, requestTimeout: 0, keepAliveTimeout: 0 }, (request, response) =>
    this.serve(request, response),
  );

  /** Nothing where the browser is to use a proxy of the user's own. */
  static async start({ capabilities }: BrowserSettings): Promise<StatusProxy | undefined> {
    if (capabilities.proxy || Object.keys(process.env).some((name) => /^(https?|all)_proxy$/i.test(name))) return;
    const proxy = new StatusProxy();
    await once(proxy.server.listen(0, '127.0.0.1').unref(), 'listening');
    return proxy;
  }

  get capabilities(): { proxy: object } {
    return { proxy: { proxyType: 'manual', httpProxy: `127.0.0.1:${(this.server.address() as AddressInfo).port}` } };
  }

  /** What the page at this address last came with. */
  statusOf(url: string): number | undefined {
    return this.statuses.get(url.replace(/#.*/, ''));
  }

  noteTracked(): void {
    this.untrackedUntil = performance.now() + LATEST_ARRIVAL;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
  }

  private serve(request: IncomingMessage, response: ServerResponse): void {
    const isPage = request.headers.accept?.startsWith('text/html');
    if (isPage) this.failure = undefined;
    this.noteTraffic(request, response);
    passOn(request, response)
      .then((answer) => {
        this.traffic.answered(request, answer.statusCode!);
        if (answer.headers['content-type']?.includes('event-stream')) this.traffic.end(request);
        // 304 stands for the answer that the browser has kept.
        if (isPage && answer.statusCode !== 304) this.statuses.set(request.url!, answer.statusCode!);
        response.sendDate = false;
        response.writeHead(answer.statusCode!, answer.statusMessage, lasting(answer.rawHeaders)).flushHeaders();
        answer.on('error', () => response.destroy()).pipe(response);
      })
      .catch((error: NodeJS.ErrnoException) => {
        if (isPage && !response.destroyed) this.failure = error.code ?? messageOf(error);
        response.destroy();
      });
  }

  private noteTraffic(request: IncomingMessage, response: ServerResponse): void {
    const { method = '', url = '', headers } = request;
    const destination = String(
      headers['sec-fetch-dest'] ?? (headers.accept?.startsWith('text/html') ? 'document' : ''),
    );
    const isUntracked =
      performance.now() < this.untrackedUntil && /^(empty|)$/.test(destination) && !url.endsWith('/favicon.ico');
    if (destination === 'document') this.untrackedUntil = Infinity;
    if (/^(document|i?frame)$/.test(destination))
      this.traffic.begin(request, { method, url }, destination === 'document' ? 'page' : 'frame');
    else if (isUntracked || /^(script|style)$/.test(destination))
      this.traffic.begin(request, { method, url }, 'resource');
    response.on('close', () => this.traffic.end(request, 'failed'));
  }
}

async function passOn(request: IncomingMessage, response: ServerResponse): Promise<IncomingMessage> {
  const url = new URL(request.url ?? '');
  // Browsers take every such name for this machine; the system may not.
  if (url.hostname.endsWith('.localhost')) url.hostname = 'localhost';
  const { method, rawHeaders } = request;
  const path = request.url!.replace(/^http:\/\/[^/]*/, '');
  const onward = forward(url, { ...LENIENT, method, path, headers: lasting(rawHeaders) as never, agent: false });
  response.on('close', () => onward.destroy());
  // An error that comes once the answer has begun shows there too.
  onward.on('error', () => {});
  return ((await once(request.pipe(onward), 'response')) as [IncomingMessage])[0];
}

/** Names and values, in turn. */
function lasting(rawHeaders: string[]): string[] {
  return rawHeaders.filter((_, at) => !OF_ONE_CONNECTION.test(rawHeaders[at - (at % 2)]!));
}
