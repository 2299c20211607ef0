import type { Traffic } from '../traffic.js';

/** Chromium's BiDi event comes only once the request is on its way, which may be after the step has ended. */
export const CHROMIUM_TRAFFIC_EVENTS = ['goog:cdp.Network.requestWillBeSent', 'goog:cdp.Network.loadingFinished'];
export const TRAFFIC_EVENTS = ['network.beforeRequestSent', 'network.responseCompleted'];

export interface TrafficEvent {
  context?: string;
  navigation?: string | null;
  request?: { request?: string; method: string; url: string; destination?: string };
  response?: { status: number };
  errorText?: string;
  params?: {
    requestId?: string;
    loaderId?: string;
    frameId?: string;
    type?: string;
    request?: { method: string; url: string };
    redirectResponse?: { status: number };
  };
}

/** `tab` is the id of the tab's top frame. */
export function noteTraffic(traffic: Traffic, tab: string, method: string, event: TrafficEvent): void {
  const { context, navigation, request, response, errorText } = event;
  const id = request?.request;
  if (method === 'network.beforeRequestSent') {
    if (navigation) traffic.begin(id, request!, context === tab ? 'page' : 'frame', context);
    else if (/^(script|style)$/.test(request!.destination ?? '')) traffic.begin(id, request!, 'resource', context);
  } else if (method === 'network.responseCompleted') traffic.end(id, String(response!.status));
  else if (errorText) traffic.end(id, 'failed');
  // A redirect's next request has the same id, and in Chromium may be told of first.
  else if (response && !/^30[12378]$/.test(String(response.status))) traffic.answered(id, response.status);
}

export function noteChromiumTraffic(traffic: Traffic, tab: string, { params = {} }: TrafficEvent): void {
  const { requestId, loaderId, frameId, type, request, redirectResponse } = params;
  if (!request) return traffic.finished(requestId);
  if (redirectResponse) traffic.end(requestId, String(redirectResponse.status));
  if (type === 'Document') traffic.begin(requestId, request, frameId === tab ? 'page' : 'frame', frameId);
  // A worker's script has no loader, and its end is told only to the worker.
  else if ((type === 'Script' || type === 'Stylesheet') && loaderId)
    traffic.begin(requestId, request, 'resource', frameId);
}
