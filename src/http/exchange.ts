import { isUtf8 } from 'node:buffer';
import { messageOf, StepFailure } from '../common/errors.js';
import { decoded } from '../common/percent-encoding.js';
import { RefusedPassword } from '../common/refused-password.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { addSecret } from '../common/secrets.js';
import { duration } from '../common/wording.js';
import type { AccessSettings } from '../model/settings.js';
import { type AuthChallenge, authorization, challengeIn, toHeaderBytes } from './authorization.js';
import { decodeBody } from './charset.js';
import type { SharedCookies } from './cookies.js';

export interface HttpRequest {
  method: string;
  url: URL;
  headers: Headers;
  body?: string;
  acceptInsecureCerts: boolean;
  followRedirects: boolean;
  access?: AccessSettings;
}

export interface HttpResponse {
  /** Such as `POST http://127.0.0.1:3000/api/orders`. */
  request: string;
  status: number;
  headers: Headers;
  text: string;
}

const MOST_REDIRECTS = 20;
const MOST_MEGABYTES = 32;

/** Sends a request, once, and follows its redirects. Each response on the way may set cookies. */
export async function exchange(
  first: HttpRequest,
  cookies: SharedCookies,
  context: ScenarioContext,
): Promise<HttpResponse> {
  const { timeout } = context;
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), timeout);
  const request = `${first.method} ${first.url}`;
  try {
    const response = await follow(first, cookies, AbortSignal.any([context.signal, late.signal]));
    return { request, status: response.status, headers: response.headers, text: await textOf(response) };
  } catch (error) {
    context.signal.throwIfAborted();
    if (error instanceof RefusedPassword) throw error;
    if (late.signal.aborted) throw new StepFailure(`${request} was not answered within ${duration(timeout)}.`);
    throw new StepFailure(`${request} failed: ${reasonOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

async function follow(first: HttpRequest, cookies: SharedCookies, signal: AbortSignal): Promise<Response> {
  for (let request = first, hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const response = await sendWithPassword(request, (each) => sendOnce(each, cookies, signal));
    const location = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location');
    if (!location || !request.followRedirects) return response;
    await response.body?.cancel();
    request = withLoginAsHeader(redirected(request, response.status, new URL(location, request.url)));
  }
  throw new Error(`it was redirected more than ${MOST_REDIRECTS} times.`);
}

/** As a browser does, it gives the password only when the site asks for it. A header that the tester has set comes first. */
async function sendWithPassword(
  request: HttpRequest,
  send: (request: HttpRequest) => Promise<Response>,
): Promise<Response> {
  const { url, access } = request;
  const response = await send(request);
  const challenge = challengeOf(response);
  if (!challenge || !access?.httpAuth || url.origin !== access.origin || request.headers.has('authorization'))
    return response;
  await response.body?.cancel();
  const headers = new Headers(request.headers);
  headers.set('authorization', authorization(challenge, access.httpAuth, request));
  const second = await send({ ...request, headers });
  const again = challengeOf(second);
  // The application behind the gate may ask for a password of its own. That 401 is an answer like any other.
  if (!again || again.parameters.get('realm') !== challenge.parameters.get('realm')) return second;
  await second.body?.cancel();
  throw new RefusedPassword(url.href, access.httpAuth.user);
}

function challengeOf({ status, headers }: Response): AuthChallenge | undefined {
  return status === 401 ? challengeIn(headers.get('www-authenticate') ?? '') : undefined;
}

/** The settings' headers are added hop by hop, so they follow a redirect into the site, and none out of it. */
async function sendOnce(request: HttpRequest, cookies: SharedCookies, signal: AbortSignal): Promise<Response> {
  const { method, url, body, access } = request;
  const headers = new Headers(url.origin === access?.origin ? access.headers : {});
  for (const [name, value] of request.headers) headers.set(name, value);
  if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
  const send = request.acceptInsecureCerts && url.protocol === 'https:' ? await insecureFetch() : fetch;
  const cookie = [headers.get('cookie'), toHeaderBytes(await cookies.header(url))].filter(Boolean).join('; ');
  if (cookie) headers.set('cookie', cookie);
  const response = await send(url, { method, headers, body, signal, redirect: 'manual' });
  await cookies.keep(response.headers.getSetCookie().map(fromHeaderBytes), url);
  return response;
}

let insecure: Promise<typeof fetch> | undefined;

/** Node's own `fetch` can accept any certificate only for the whole process. */
function insecureFetch(): Promise<typeof fetch> {
  return (insecure ??= import('undici').then((undici) => {
    const dispatcher = new undici.Agent({ connect: { rejectUnauthorized: false } });
    return ((url: URL, options: object) => undici.fetch(url, { ...options, dispatcher })) as unknown as typeof fetch;
  }));
}

/** `fetch` refuses an address with a name and a password in it. A header that the tester has set comes first. */
export function withLoginAsHeader(request: HttpRequest, baseUrl?: string): HttpRequest {
  const [url, headers] = [new URL(request.url), new Headers(request.headers)];
  const base = URL.parse(baseUrl ?? '');
  const { username, password } = !url.username && !url.password && base?.origin === url.origin ? base : url;
  if (!username && !password) return request;
  addSecret(decoded(password || username));
  const login = Buffer.from(`${decoded(username)}:${decoded(password)}`).toString('base64');
  if (!headers.has('authorization')) headers.set('authorization', `Basic ${login}`);
  return { ...request, headers, url: Object.assign(url, { username: '', password: '' }) };
}

function fromHeaderBytes(header: string): string {
  const bytes = Buffer.from(header, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : header;
}

/** As a browser does it. Headers such as a token do not follow to another site. */
function redirected(request: HttpRequest, status: number, url: URL): HttpRequest {
  const { method, url: from, headers: sent } = request;
  const headers = new Headers(
    [...sent].filter(([name]) => url.origin === from.origin || /^(accept|content-type)$/.test(name)),
  );
  const becomesGet = status === 303 ? method !== 'HEAD' : status <= 302 && method === 'POST';
  if (becomesGet) headers.delete('content-type');
  return { ...request, url, headers, ...(becomesGet && { method: 'GET', body: undefined }) };
}

async function textOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    if ((size += chunk.length) > MOST_MEGABYTES * 2 ** 20)
      throw new Error(`its response is over ${MOST_MEGABYTES} MB.`);
    chunks.push(chunk);
  }
  return decodeBody(Buffer.concat(chunks), response.headers.get('content-type') ?? '');
}

function reasonOf(error: unknown): string {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  if (cause.code === 'ECONNREFUSED') return 'nothing listens there. Is the app running?';
  if (cause.code === 'ENOTFOUND') return 'there is no such host.';
  if (cause.code === 'UND_ERR_SOCKET' || cause.code === 'ECONNRESET') return 'the server closed the connection.';
  if (/CERT|UNABLE_TO_VERIFY/.test(cause.code ?? ''))
    return `its certificate is not trusted (${messageOf(cause)}).\nTo accept it, put this under "browser:" in the settings: capabilities: { acceptInsecureCerts: true }`;
  return messageOf(cause);
}
