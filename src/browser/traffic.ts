const MOST_DOCUMENTS = 200;
/** In case the browser never tells that a frame has got its page. */
const LONGEST_ARRIVAL = 3000;

/** Times are those of `performance.now()`. */
export interface Transfer {
  method: string;
  url: string;
  began: number;
  ended?: number;
  /** The status, or "failed". */
  outcome?: string;
}

type Kind = 'page' | 'frame' | 'resource';

/** The requests that no script in a page can follow: those for pages, frames, styles and `import()`. */
export class Traffic {
  /** When a request that held the page up last ended. */
  lastEnded = -Infinity;
  downloads = 0;
  private readonly open = new Map<unknown, { transfer: Transfer; kind: Kind; frame?: string }>();
  private readonly documents: Transfer[] = [];
  /** By frame: pages that the server has sent, and that no script can see yet. */
  private readonly arriving = new Map<string, Transfer>();

  /** The tab's own page holds nothing up here: `Tab.settle` waits for that. */
  begin(id: unknown, request: Pick<Transfer, 'method' | 'url'>, kind: Kind, frame?: string): void {
    if (!request.url.startsWith('http')) return;
    const transfer = { method: request.method, url: request.url, began: performance.now() };
    this.open.set(id, { transfer, kind, frame });
    if (kind !== 'resource' && this.documents.length < MOST_DOCUMENTS) this.documents.push(transfer);
  }

  /** A document's answer is known by its status. Anything else is of use only once it is whole. */
  answered(id: unknown, status: number): void {
    if (this.open.get(id)?.kind !== 'resource') this.end(id, String(status));
  }

  finished(id: unknown): void {
    if (this.open.get(id)?.kind === 'resource') this.end(id);
  }

  end(id: unknown, outcome?: string): void {
    const { transfer, kind, frame } = this.open.get(id) ?? {};
    if (!transfer) return;
    this.open.delete(id);
    Object.assign(transfer, { outcome, ended: performance.now() });
    if (kind !== 'page') this.lastEnded = performance.now();
    if (kind === 'frame' && frame && !/^(20[45]|30\d|failed)$/.test(outcome ?? '')) this.arriving.set(frame, transfer);
  }

  /** The frame's navigation is over, or has a document that can be asked. */
  arrived(frame: string): void {
    if (this.arriving.delete(frame)) this.lastEnded = performance.now();
  }

  /** Nothing more is told of the requests of a document that has gone. With no frame, that is the whole page. */
  forget(frame?: string): void {
    if (frame === undefined) this.arriving.clear();
    for (const [id, entry] of this.open)
      if (entry.kind !== 'page' && (frame === undefined || entry.frame === frame)) this.open.delete(id);
  }

  pending(): Transfer[] {
    const open = [...this.open.values()].filter(({ kind }) => kind !== 'page').map(({ transfer }) => transfer);
    for (const [frame, { ended = 0 }] of this.arriving)
      if (performance.now() - ended > LONGEST_ARRIVAL) this.arriving.delete(frame);
    return [...open, ...this.arriving.values()];
  }

  /** The pages and frames that were asked for since the last call. Each gets its outcome when that comes. */
  takeDocuments(): Transfer[] {
    return this.documents.splice(0);
  }
}
