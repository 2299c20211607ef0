import { messageOf, StepFailure } from '../../common/errors.js';
import type { BidiHost } from '../bidi/host.js';
import { BrowserGone } from '../errors.js';
import type {
  HeaderMap,
  Interceptor,
  Network,
  PausedChallenge,
  PausedRequest,
  Pausing,
  Sender,
  UserIndex,
} from './network.js';

const SERVICE_WORKER_BLOCKED =
  "The page's service worker was not started, since this browser can neither stage its requests nor give them headers.\nTo test with it, run this scenario in chrome.";

/** The browser can hold a request only once, so all interceptors share one hold. */
export class Interception implements Network {
  private readonly interceptors = new Set<Interceptor>();
  private readonly answered = new Set<string>();
  private pausing?: Pausing;
  private bypassesCache = false;
  private changing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: BidiHost,
    private readonly index: UserIndex,
  ) {}

  async intercept(interceptor: Interceptor): Promise<() => Promise<void>> {
    const remove = async (): Promise<void> => {
      this.interceptors.delete(interceptor);
      await this.update().catch((error: unknown) => {
        // A browser that went on holding requests would hang the next scenario.
        this.host.connection.lose(`The browser could not stop holding requests: ${messageOf(error)}`);
      });
    };
    this.interceptors.add(interceptor);
    await this.update().catch(async (error: unknown) => {
      await remove();
      if (error instanceof BrowserGone) throw error;
      throw new StepFailure(`This browser does not let spec-run handle its requests: ${messageOf(error)}`);
    });
    return remove;
  }

  async catchUp(): Promise<void> {
    await this.pausing?.catchUp?.();
  }

  async setOffline(user: Sender, offline: boolean): Promise<void> {
    const userContexts = [...this.index.users].filter(([, each]) => each === user).map(([id]) => id);
    const networkConditions = offline ? { type: 'offline' } : null;
    await this.host.connection.ask('emulation.setNetworkConditions', { networkConditions, userContexts });
  }

  private update(): Promise<void> {
    const updated = this.changing.then(() => this.fitToInterceptors());
    this.changing = updated.catch(() => {});
    return updated;
  }

  private async fitToInterceptors(): Promise<void> {
    const { host, interceptors, pausing } = this;
    if (interceptors.size === 0) {
      this.pausing = undefined;
      this.answered.clear();
      await pausing?.stop();
    } else if (!pausing) {
      const { pauseRequests } = await (host.engine === 'chromium' ? import('./devtools.js') : import('./bidi.js'));
      // A request that its page has dropped meanwhile can no longer be answered, and needs no answer.
      this.pausing = await pauseRequests(host, this.index, {
        onRequest: (request) => void this.handle(request).catch(() => {}),
        onChallenge: (challenge) => void this.authenticate(challenge).catch(() => {}),
      });
    }
    const needsAll = [...interceptors].find(({ onRequest, extraHeaders }) => onRequest ?? extraHeaders);
    if (needsAll) await this.pausing?.blockServiceWorkers?.(() => needsAll.warn(SERVICE_WORKER_BLOCKED));
    const bypass = [...interceptors].some(({ onRequest }) => onRequest);
    if (bypass === this.bypassesCache) return;
    await host.connection.ask('network.setCacheBehavior', { cacheBehavior: bypass ? 'bypass' : 'default' });
    this.bypassesCache = bypass;
  }

  private async handle(request: PausedRequest): Promise<unknown> {
    const interceptors = [...this.interceptors];
    for (const interceptor of interceptors) {
      const outcome = await interceptor.onRequest?.(request);
      if (outcome) return typeof outcome === 'string' ? request.fail(outcome) : request.respond(outcome);
    }
    return request.proceed(headersFor(request, interceptors));
  }

  private authenticate({ requestId, url, realm, answer }: PausedChallenge): Promise<unknown> {
    const key = JSON.stringify([requestId, url, realm]);
    const challenge = { url, realm, isRepeated: this.answered.has(key) };
    const credentials = [...this.interceptors].map((each) => each.onChallenge?.(challenge)).find(Boolean);
    if (credentials) this.answered.add(key);
    return answer(credentials);
  }
}

/** Gives nothing where the request's own headers will do. */
export function headersFor(
  request: Pick<PausedRequest, 'url' | 'headers'>,
  interceptors: readonly Interceptor[],
): HeaderMap | undefined {
  let changed: HeaderMap | undefined;
  for (const { origin, headers } of interceptors.flatMap(({ extraHeaders }) => extraHeaders ?? [])) {
    const own = changed ?? request.headers;
    const isOurs = ([name, value]: [string, string]): boolean => headers[name] === value;
    if (URL.parse(request.url)?.origin === origin) changed = { ...own, ...headers };
    // Firefox copies a request's headers to its redirect, wherever that leads.
    else if (Object.entries(own).some(isOurs))
      changed = Object.fromEntries(Object.entries(own).filter((header) => !isOurs(header)));
  }
  return changed;
}
