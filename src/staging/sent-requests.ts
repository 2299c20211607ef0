// The requests that a scenario's pages have sent, and how a check judges them.
import type { Sender } from '../browser/network/network.js';
import { shortAddress } from '../browsing/settle/work.js';
import { nearestFirst, plural, quote, shorten } from '../common/wording.js';
import { printJson } from '../model/json-text.js';
import { pathAndQuery } from '../model/url-pattern.js';
import type { Json } from '../values/json.js';
import { shortfallOf } from './body.js';
import { fits } from './rules.js';

const MOST_KEPT = 20_000;
const MOST_CHARACTERS = 64 * 2 ** 20;
const MOST_LISTED = 5;
const TOO_MANY = `That cannot be told, since only the first ${MOST_KEPT} requests of a scenario are kept.`;

export interface SentRequest {
  method: string;
  url: string;
  user?: Sender;
  contentType?: string;
  /** Undefined where it is not known. */
  body?: string;
  /** The page tried to send it, and could not. */
  wasOffline?: boolean;
}

export interface WantedRequest {
  method: string;
  pattern: string;
  user: Sender;
  json?: Json;
}

export class SentRequests {
  private readonly all: SentRequest[] = [];
  private characters = 0;
  private hasOverflowed = false;

  constructor(private readonly baseUrl: string | undefined) {}

  add(request: SentRequest): void {
    this.hasOverflowed ||= this.all.length >= MOST_KEPT;
    if (this.hasOverflowed) return;
    this.characters += request.body?.length ?? 0;
    this.all.push(this.characters > MOST_CHARACTERS && request.body ? { ...request, body: undefined } : request);
  }

  /** Why it cannot be said that the request was sent; nothing if it was. */
  whyNotSent(wanted: WantedRequest): (() => string) | undefined {
    const fitting = this.fitting(wanted);
    const faults = fitting.map((request) => shortfallOf(request, wanted.json));
    if (faults.includes(undefined)) return undefined;
    return () => {
      const lead = `The page should have sent ${describe(wanted)}`;
      if (this.hasOverflowed) return `${lead}. ${TOO_MANY}`;
      if (fitting.length > 0) {
        const lines = fitting.map((request, at) => `${this.show(request)}: ${faults[at]!.text}`);
        return `${lead}. It sent ${plural(fitting.length, 'request')} there:${listed(lines.toReversed())}`;
      }
      return `${lead}, but has not.\n${this.nearest(wanted.pattern, wanted.user)}`;
    };
  }

  /** Why it cannot be said that the request was never sent; nothing if it never was. */
  whyNotAbsent(wanted: WantedRequest): string | undefined {
    const lead = `The page should not have sent ${describe(wanted)}`;
    const judged = this.fitting(wanted).map((request) => ({ request, fault: shortfallOf(request, wanted.json) }));
    const sent = judged.filter(({ fault }) => !fault).map(({ request }) => request);
    const withBody = (request: SentRequest): string =>
      `${this.show(request)}  ${wanted.json === undefined ? '' : shorten(request.body ?? '', 300)}`.trim();
    if (sent.length > 0) return `${lead}, but it has:${listed(sent.map(withBody))}`;
    const unknown = judged.filter(({ fault }) => fault?.isUnknown);
    const lines = unknown.map(({ request, fault }) => `${this.show(request)}: ${fault!.text}`);
    if (unknown.length > 0) return `${lead}, and it cannot be told whether it has:${listed(lines)}`;
    return this.hasOverflowed ? `${lead}. ${TOO_MANY}` : undefined;
  }

  /** With no `user`, among everyone's requests. */
  nearest(pattern: string, user?: Sender): string {
    const own = this.all.filter((request) => !user || isOf(user, request));
    if (own.length === 0) return 'No request was sent at all.';
    const addressOf = ({ url }: SentRequest): string =>
      (pattern.startsWith('http') ? url : pathAndQuery(url)).split('?')[0]!;
    const addresses = nearestFirst(pattern.replace(/\?.*|\*/gs, ''), new Set(own.map(addressOf)));
    const ranks = new Map(addresses.map((address, rank) => [address, rank]));
    const sorted = own.toSorted((a, b) => ranks.get(addressOf(a))! - ranks.get(addressOf(b))!);
    const lines = new Set(sorted.map((request) => this.show(request)));
    return `The nearest requests were:${listed([...lines])}`;
  }

  private fitting({ method, pattern, user }: WantedRequest): SentRequest[] {
    return this.all.filter(
      (each) => each.method === method && !each.wasOffline && isOf(user, each) && fits(each.url, pattern, this.baseUrl),
    );
  }

  private show({ method, url, wasOffline }: SentRequest): string {
    return `${method} ${shortAddress(url, this.baseUrl)}${wasOffline ? ' (tried while offline)' : ''}`;
  }
}

/** A request whose sender the browser does not tell counts for every user. */
function isOf(user: Sender, request: SentRequest): boolean {
  return (request.user ?? user) === user;
}

function describe({ method, pattern, json }: WantedRequest): string {
  const body = json === undefined ? '' : ` with ${shorten(printJson(json), 300)}`;
  return `${method === 'OPTIONS' ? 'an' : 'a'} ${method} request to ${quote(pattern)}${body}`;
}

function listed(lines: readonly string[]): string {
  const rest = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...rest].map((line) => `\n  ${line}`).join('');
}
