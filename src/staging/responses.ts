// A staged answer stands for a server that the page may read, whatever its origin. So it carries what CORS asks for.
import type { HeaderMap, PageRequest, StagedResponse } from '../browser/network/network.js';

/** The browser's own question, before a request to another origin. */
export function isPreflight({ method, headers }: PageRequest): boolean {
  return method === 'OPTIONS' && 'access-control-request-method' in headers;
}

export function preflightResponse(request: PageRequest): StagedResponse {
  const { 'access-control-request-method': method = '', 'access-control-request-headers': names } = request.headers;
  const headers = {
    ...commonHeaders(request),
    'access-control-allow-methods': method,
    ...(names && { 'access-control-allow-headers': names }),
    // The browser must ask the real server once requests reach it again.
    'access-control-max-age': '0',
  };
  return { status: 204, headers, body: '' };
}

export function stagedResponse(
  request: PageRequest,
  { status, body }: Omit<StagedResponse, 'headers'>,
): StagedResponse {
  const type = body === '' ? 'text/plain' : 'application/json';
  return { status, body, headers: { ...commonHeaders(request), 'content-type': `${type}; charset=utf-8` } };
}

function commonHeaders({ headers: { origin } }: PageRequest): HeaderMap {
  return {
    'cache-control': 'no-store',
    'access-control-allow-origin': origin ?? '*',
    'access-control-allow-credentials': 'true',
    'cross-origin-resource-policy': 'cross-origin',
  };
}
