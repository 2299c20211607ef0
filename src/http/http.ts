import { messageOf, StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { addSecret, looksSecret } from '../common/secrets.js';
import { quote, shorten, suggest } from '../common/wording.js';
import { absolute } from '../model/absolute.js';
import { shortfalls, valueAt } from '../model/json-subset.js';
import { fillJson, printJson } from '../model/json-text.js';
import type { AccessSettings } from '../model/settings.js';
import type { Values } from '../model/values.js';
import { type Json, parseJson } from '../values/json.js';
import { challengeIn } from './authorization.js';
import { SharedCookies, type Users } from './cookies.js';
import { exchange, type HttpResponse, withLoginAsHeader } from './exchange.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const MOST_SHORTFALLS = 20;

interface HttpDeps {
  baseUrl?: string;
  acceptInsecureCerts?: boolean;
  access?: AccessSettings;
  context: ScenarioContext;
  values: Values;
  users: Users;
}

/** Requests to a JSON API, with the current user's cookies. */
export class Http {
  private readonly cookies: SharedCookies;
  private readonly headersByUser = new Map<string, Headers>();
  private latest: HttpResponse | undefined;

  /** @deprecated For spec-run itself. A step has `this.http`. */
  constructor(private readonly deps: HttpDeps) {
    this.cookies = new SharedCookies(deps.users);
  }

  /** The answer to the latest request. */
  get response(): HttpResponse {
    if (!this.latest) throw new StepFailure('No request has been sent yet. Add first: I send a GET request to "/path"');
    return this.latest;
  }

  /** A `body` that is text is JSON in which `${...}` are replaced. Anything else is turned into JSON as it is. */
  async send(verb: string, address: string, body?: unknown, { followRedirects = true } = {}): Promise<HttpResponse> {
    const { values, context, users, baseUrl, access, acceptInsecureCerts = false } = this.deps;
    const method = verb.toUpperCase();
    if (!METHODS.includes(method)) throw new StepFailure(`${verb} is no kind of request. ${suggest(method, METHODS)}`);
    if (body !== undefined && /^(GET|HEAD)$/.test(method)) throw new StepFailure(`A ${method} request has no body.`);
    const text = typeof body === 'string' ? fillJson(body, values, 'sent') : JSON.stringify(body);
    const headers = new Headers(this.headersByUser.get(users.userName));
    if (body !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
    this.latest = undefined;
    await context.untilSettled();
    if (method !== 'GET') users.noteAction();
    const request = {
      method,
      url: this.urlOf(address),
      headers,
      body: text,
      acceptInsecureCerts,
      followRedirects,
      access,
    };
    return (this.latest = await exchange(withLoginAsHeader(request, baseUrl), this.cookies, context));
  }

  /** For the current user's requests from now on. */
  setHeader(name: string, value: string): void {
    const { userName } = this.deps.users;
    const headers = this.headersByUser.get(userName) ?? new Headers();
    if (looksSecret(name.replaceAll('-', '_')) || /^authorization$/i.test(name))
      addSecret(value.replace(/^(bearer|basic) /i, ''));
    try {
      headers.set(name, value);
    } catch {
      throw new StepFailure(`${quote(`${name}: ${value}`)} cannot be a header. It takes plain letters, on one line.`);
    }
    this.headersByUser.set(userName, headers);
  }

  expectStatus(status: number): void {
    if (this.response.status !== status)
      this.fail(`The response status should be ${status}, but is ${this.response.status}.`);
  }

  expectHeader(name: string, part: string): void {
    const headers = new Map(this.response.headers);
    const actual = headers.has(name.toLowerCase()) ? this.response.headers.get(name) : null;
    if (actual === null) this.fail(`The response has no header ${quote(name)}. ${suggest(name, headers.keys())}`);
    if (!actual.includes(part))
      this.fail(`The header ${quote(name)} should contain ${quote(part)}, but is ${quote(actual)}.`);
  }

  /** `template` is JSON, in which `${...}` are replaced. */
  expectToInclude(template: string): void {
    const found = shortfalls(parseJson(fillJson(template, this.deps.values, 'expected')), this.json());
    const more = found.length > MOST_SHORTFALLS ? [`and ${found.length - MOST_SHORTFALLS} more.`] : [];
    const lines = [...found.slice(0, MOST_SHORTFALLS), ...more].map((line) => `\n  ${line}`);
    if (found.length > 0) this.fail(`The response does not include what it should:${lines.join('')}`);
  }

  /** The value at a path such as `lines[0].id`, as text. One whose name looks secret is masked from now on. */
  valueAt(path: string): string | null {
    const value = valueAt(this.json(), path);
    const text = typeof value === 'string' || value === null ? value : printJson(value);
    if (typeof value === 'string' && looksSecret(path.split('.').at(-1)!)) addSecret(value);
    return text;
  }

  private json(): Json {
    const { text } = this.response;
    try {
      return parseJson(text);
    } catch (error) {
      const nested = messageOf(error).includes('nested more than') ? `: ${messageOf(error)}` : '';
      return this.fail(`The response cannot be read as JSON${nested}.`);
    }
  }

  private urlOf(address: string): URL {
    const text = absolute(address, this.deps.baseUrl);
    if (!URL.canParse(text) || !/^https?:/i.test(text)) throw new StepFailure(`${quote(text)} is not a web address.`);
    return new URL(text);
  }

  private fail(cause: string): never {
    const { request, status, text } = this.response;
    const body = shorten(text.slice(0, 10_000).replace(/\s+/g, ' ').trim(), 500);
    if (text.length > 500) this.deps.context.attach(shorten(text, 2 ** 20), 'text/plain', 'Response');
    const isLocked = status === 401 && challengeIn(this.response.headers.get('www-authenticate') ?? '');
    const advice =
      isLocked && !this.deps.access?.httpAuth
        ? '\nIt asks for a name and a password. If the whole site does, put them under "httpAuth" in spec-run.yaml.'
        : '';
    throw new StepFailure(`${cause}\n${request} answered ${status}${body ? `: ${body}` : ', with no body.'}${advice}`);
  }
}
