import { setTimeout as pause } from 'node:timers/promises';

const POLL_INTERVAL = 5;
/** A request that a service worker answers by itself never arrives. */
const LONGEST_TRANSIT = 2000;

interface NetworkEvent {
  params?: { requestId: string; type?: string; request?: { url: string } };
  request?: { request: string };
}

/** Requests that a page in Chromium has told of, and that the browser's own process has not yet handed to us. */
export class InTransit {
  private readonly began = new Map<string, number>();
  private readonly arrived = new Set<string>();

  /** Takes every event of the BiDi connection. */
  onEvent(method: string, { params, request }: NetworkEvent): void {
    if (method === 'goog:cdp.Network.requestWillBeSent') {
      const isNew = params!.request!.url.startsWith('http') && !this.arrived.has(params!.requestId);
      if (isNew && /^(Ping|Fetch|XHR|Image)$/.test(params!.type ?? ''))
        this.began.set(params!.requestId, performance.now());
    } else if (method === 'goog:cdp.Network.loadingFinished') this.began.delete(params!.requestId);
    else if (method === 'network.fetchError') this.began.delete(request!.request);
  }

  noteArrival(id: string | undefined): void {
    if (id === undefined) return;
    this.arrived.add(id);
    this.began.delete(id);
  }

  /** Waits for those that are in transit now, and for no later one. */
  async untilArrived(): Promise<void> {
    for (const [id, began] of [...this.began])
      while (this.began.has(id) && performance.now() - began < LONGEST_TRANSIT) await pause(POLL_INTERVAL);
  }
}
