import type { Interceptor, PageRequest, RequestFailure, Sender, StagedResponse } from '../browser/network/network.js';
import { isPreflight, preflightResponse, stagedResponse } from './responses.js';
import { fits, StagingRules } from './rules.js';
import { SentRequests } from './sent-requests.js';

/** Notes each request of one scenario, and deals with it as the scenario has staged. */
export class StagingInterceptor implements Interceptor {
  readonly rules: StagingRules;
  readonly sent: SentRequests;
  /** Every user who has a browser, and whether that is offline. */
  readonly offline = new Map<Sender, boolean>();
  private readonly delayed = new Set<{ url: string; release(): void }>();
  /** Patterns whose delays have ended, though their answers may still stand. */
  private readonly undelayed = new Set<{ pattern: string }>();
  private readonly reading = new Set<Promise<unknown>>();

  constructor(
    private readonly baseUrl: string | undefined,
    readonly warn: (text: string) => void,
  ) {
    this.rules = new StagingRules(baseUrl);
    this.sent = new SentRequests(baseUrl);
  }

  async onRequest(request: PageRequest): Promise<StagedResponse | RequestFailure | undefined> {
    const { url } = request;
    if (!url.startsWith('http')) return undefined;
    const wasOffline = this.isOffline(request);
    const { answering, delaying } = this.rules.match(url);
    if (isPreflight(request)) return wasOffline ? 'offline' : answering && preflightResponse(request);
    await this.note(request, wasOffline);
    if (wasOffline) return 'offline';
    // An answer that is staged while the request is held back is for later requests.
    this.rules.noteUsed(answering);
    this.rules.noteUsed(delaying);
    if (delaying) await this.delay(url, delaying.delay!);
    const answer = this.isOffline(request) ? 'offline' : answering?.answer;
    return typeof answer === 'object' ? stagedResponse(request, answer) : answer;
  }

  /** Lets go of the delayed requests that fit, and delays no more of them until what it gives is called. */
  suspendDelays(pattern: string): () => void {
    const entry = { pattern };
    this.undelayed.add(entry);
    for (const { url, release } of this.delayed) if (fits(url, pattern, this.baseUrl)) release();
    return () => this.undelayed.delete(entry);
  }

  /** Resolves once every request that has been heard of is among those `sent`. */
  async untilNoted(): Promise<void> {
    await Promise.all(this.reading);
  }

  private isOffline({ user }: PageRequest): boolean {
    const states = [...this.offline.values()];
    return user ? this.offline.get(user) === true : states.length > 0 && states.every(Boolean);
  }

  private async note({ method, url, user, headers, body }: PageRequest, wasOffline: boolean): Promise<void> {
    const noted = body().then((text) =>
      this.sent.add({
        method: method.toUpperCase(),
        url,
        user,
        contentType: headers['content-type'],
        body: text,
        wasOffline,
      }),
    );
    this.reading.add(noted);
    await noted.finally(() => this.reading.delete(noted));
  }

  private async delay(url: string, time: number): Promise<void> {
    if ([...this.undelayed].some(({ pattern }) => fits(url, pattern, this.baseUrl))) return;
    await new Promise<void>((resolve) => {
      const release = (): void => {
        clearTimeout(timer);
        this.delayed.delete(entry);
        resolve();
      };
      const [timer, entry] = [setTimeout(release, time), { url, release }];
      this.delayed.add(entry);
    });
  }
}
