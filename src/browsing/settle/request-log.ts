import type { Transfer } from '../../browser/traffic.js';
import { duration } from '../../common/wording.js';
import type { LoggedRequest } from '../../in-page/protocol/settle.js';
import { shortAddress } from './work.js';

const MOST_LISTED = 50;

type Entry = Transfer & { step: number };

/** The requests that each step of a scenario has set off, for the reports. */
export class RequestLog {
  private readonly entries = new Map<unknown, Entry>();

  /** A request is told of as it begins, and again as it ends. */
  addFromPage({ id, method, url, step, outcome, milliseconds }: LoggedRequest, latestStep: number): void {
    const known = this.entries.get(id) ?? { method, url, step: step ?? latestStep, began: performance.now() };
    this.entries.set(id, { ...known, outcome, ended: outcome ? known.began + milliseconds! : undefined });
  }

  addDocument(transfer: Transfer, step: number): void {
    this.entries.set(transfer, Object.assign(transfer, { step }));
  }

  /** By step: a line for each request, such as "POST /api/orders  201  35ms". */
  byStep(baseUrl: string | undefined): Map<number, string> {
    const lines = new Map<number, string[]>();
    for (const { step, method, url, outcome, began, ended } of [...this.entries.values()].sort(
      (a, b) => a.began - b.began,
    )) {
      const end = ended === undefined ? 'no answer seen' : `${outcome}  ${duration(ended - began)}`;
      lines.set(step, [...(lines.get(step) ?? []), `${method} ${shortAddress(url, baseUrl)}  ${end}`]);
    }
    const joined = (all: string[]): string =>
      [
        ...all.slice(0, MOST_LISTED),
        ...(all.length > MOST_LISTED ? [`and ${all.length - MOST_LISTED} more`] : []),
      ].join('\n');
    return new Map([...lines].map(([step, all]) => [step, joined(all)]));
  }
}
