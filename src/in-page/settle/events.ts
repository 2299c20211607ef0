import type { Events } from '../protocol/settle.js';

export function noEvents(): Events {
  return { requests: [], recurring: [], downloads: 0, leaving: false };
}

export function hasEvents({ requests, recurring, downloads, leaving }: Events): boolean {
  return requests.length + recurring.length + downloads > 0 || leaving;
}

/** `report`, with the events of an earlier one as well. */
export function withEvents<Report extends Events>(report: Report, earlier: Events): Report {
  return {
    ...report,
    requests: [...earlier.requests, ...report.requests],
    recurring: [...earlier.recurring, ...report.recurring],
    downloads: earlier.downloads + report.downloads,
    leaving: earlier.leaving || report.leaving,
  };
}
