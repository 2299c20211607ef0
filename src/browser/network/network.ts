/** A longer body is not kept. */
export const LONGEST_BODY = 2 ** 20;

/** One of the browser's users, known here only by identity. */
export type Sender = object;

/** By their names in lower case. */
export type HeaderMap = Record<string, string>;

export interface PageRequest {
  method: string;
  /** Without its fragment. Each hop of a redirect is a request of its own. */
  url: string;
  headers: HeaderMap;
  /** Left out where the browser does not tell, as for some workers. */
  user?: Sender;
  /** Empty where there is none, and undefined where the browser does not tell it. Ask before the request goes on. */
  body(): Promise<string | undefined>;
}

export interface StagedResponse {
  status: number;
  headers: HeaderMap;
  body: string;
}

export type RequestFailure = 'fail' | 'offline';

/** A server's demand for a name and a password. */
export interface Challenge {
  url: string;
  realm: string;
  /** This request has been given credentials for this realm already. */
  isRepeated: boolean;
}

export interface Credentials {
  user: string;
  password: string;
}

export interface Interceptor {
  /** The request is held until this resolves. With no outcome, it goes on to its server. */
  onRequest?(request: PageRequest): Promise<StagedResponse | RequestFailure | undefined>;
  /** Headers for every request to one origin. They follow no redirect out of it. */
  extraHeaders?: { origin: string; headers: HeaderMap };
  /** Is told why the browser has kept a page from doing something, so that no request gets past. */
  warn(text: string): void;
  /** With no credentials, the page gets the 401. */
  onChallenge?(challenge: Challenge): Credentials | undefined;
}

/** The requests of a whole browser: of every user's pages, frames and workers. */
export interface Network {
  /**
   * Covers the documents that load from now on, until what it gives is called. While any interceptor has `onRequest`,
   * nothing comes from the HTTP cache. With no interceptor, the browser holds up no request.
   */
  intercept(interceptor: Interceptor): Promise<() => Promise<void>>;
  /** Resolves once interceptors have heard of the requests that pages began before they last answered a call. */
  catchUp(): Promise<void>;
  setOffline(user: Sender, offline: boolean): Promise<void>;
}

/** A request that the browser holds until one of its methods is called. */
export interface PausedRequest extends PageRequest {
  /** `headers` take the place of all its own. */
  proceed(headers?: HeaderMap): Promise<unknown>;
  respond(response: StagedResponse): Promise<unknown>;
  fail(reason: RequestFailure): Promise<unknown>;
}

export interface PausedChallenge extends Omit<Challenge, 'isRepeated'> {
  requestId: string;
  answer(credentials: Credentials | undefined): Promise<unknown>;
}

export interface PauseListener {
  onRequest(request: PausedRequest): void;
  onChallenge(challenge: PausedChallenge): void;
}

/** Finds a browser's users by the ids that its protocol gives. */
export interface UserIndex {
  readonly users: ReadonlyMap<string, Sender>;
  userOfFrame(frame: string): Sender | undefined;
}

/** One protocol's hold on all requests. */
export interface Pausing {
  catchUp?(): Promise<void>;
  /** Where the requests of service workers cannot be held: keeps pages from starting one, until `stop`. */
  blockServiceWorkers?(onBlocked: () => void): Promise<void>;
  stop(): Promise<void>;
}

export function lowerCased(headers: [name: string, value: string][]): HeaderMap {
  return Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value]));
}
