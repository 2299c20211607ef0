import { setTimeout as pause } from 'node:timers/promises';
import { type DriverEndpoint, request } from '../driver/endpoint.js';

const INTERVAL = 2000;
const MISSES_ALLOWED = 1;

/**
 * Resolves true once the Grid no longer knows a session, or false once `wanted` is. A hub may leave the BiDi socket
 * of a dead node open; and it ends a session that it takes for idle.
 */
export async function untilSessionDies(
  endpoint: DriverEndpoint,
  sessionId: string,
  wanted: () => boolean,
): Promise<boolean> {
  const beats = (): Promise<boolean> =>
    request(endpoint, 'GET', `/session/${sessionId}/timeouts`).then(
      () => true,
      () => false,
    );
  // A service that lacks the command tells nothing by refusing it.
  if (!(await beats())) return false;
  for (let misses = 0; misses <= MISSES_ALLOWED; misses = (await beats()) ? 0 : misses + 1) {
    await pause(INTERVAL, undefined, { ref: false });
    if (!wanted()) return false;
  }
  return true;
}
