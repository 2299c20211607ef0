import type { StagedResponse } from '../browser/network/network.js';
import { decoded } from '../common/percent-encoding.js';
import { fitsUrlPattern, readingsOf } from '../model/url-pattern.js';

export type Answer = Pick<StagedResponse, 'status' | 'body'> | 'fail';

/** With neither an answer nor a delay, it lets requests reach the site again. */
export interface StagingRule {
  pattern: string;
  /** Of its step, in the feature. */
  line: number;
  answer?: Answer;
  /** In milliseconds. */
  delay?: number;
}

/** A tester writes "/search?q=crème", and the browser sends "cr%C3%A8me". */
export function fits(url: string, pattern: string, baseUrl: string | undefined): boolean {
  // A name and a password in the address are no part of what is sent.
  const sent = url.replace(/^(\w+:\/\/)[^/?]*@/, '$1');
  return readingsOf(pattern, baseUrl).some((each) => fitsUrlPattern(sent, each) || fitsUrlPattern(decoded(sent), each));
}

/** What a scenario has staged. Of the answers that fit a request the latest counts, and so of the delays. */
export class StagingRules {
  private readonly all: StagingRule[] = [];
  private readonly matched = new Set<StagingRule>();

  constructor(private readonly baseUrl: string | undefined) {}

  add(rule: StagingRule): void {
    if (isLifting(rule) && this.all.some(({ pattern }) => fits(pattern, rule.pattern, undefined)))
      this.matched.add(rule);
    this.all.push(rule);
  }

  /** The rules that decide what becomes of a request. */
  match(url: string): { answering?: StagingRule; delaying?: StagingRule } {
    const fitting = this.all.filter(({ pattern }) => fits(url, pattern, this.baseUrl));
    const lifted = fitting.findLastIndex(isLifting);
    if (lifted > 0) this.matched.add(fitting[lifted]!);
    const standing = fitting.slice(lifted + 1);
    return { answering: standing.findLast(({ answer }) => answer), delaying: standing.findLast(({ delay }) => delay) };
  }

  noteUsed(rule: StagingRule | undefined): void {
    if (rule) this.matched.add(rule);
  }

  unused(): StagingRule[] {
    return this.all.filter((rule) => !this.matched.has(rule));
  }
}

export function isLifting({ answer, delay }: StagingRule): boolean {
  return !answer && !delay;
}
