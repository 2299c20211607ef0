import { connect } from 'node:net';
import { messageOf } from '../../common/errors.js';

export type ProbeResult = { status: number } | { status?: undefined; reason: string };

/** Asks an address once. It only tells whether a server is up, so any certificate will do. */
export async function probe(url: URL, timeout: number, signal?: AbortSignal): Promise<ProbeResult> {
  const { get } = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  return new Promise((resolve) => {
    const request = get(
      url,
      { agent: false, rejectUnauthorized: false, timeout: Math.max(1, timeout), signal },
      (response) => {
        resolve({ status: response.statusCode ?? 0 });
        response.on('error', () => {}).resume();
      },
    );
    request.on('timeout', () => request.destroy(new Error('no answer came')));
    request.on('error', (error: NodeJS.ErrnoException) => {
      resolve({ reason: error.code === 'ECONNREFUSED' ? 'nothing listens there' : messageOf(error) });
    });
  });
}

/** Sends no request, since that could change the app's data. Where it cannot tell, it says yes. */
export function listens({ hostname, port, protocol }: URL): Promise<boolean> {
  const host = hostname.replace(/^\[|\]$/g, '');
  const socket = connect({ host, port: Number(port || (protocol === 'https:' ? 443 : 80)), timeout: 1000 });
  return new Promise<boolean>((resolve) => {
    socket.on('connect', () => resolve(true)).on('timeout', () => resolve(true));
    socket.on('error', () => resolve(false));
  }).finally(() => socket.destroy());
}
