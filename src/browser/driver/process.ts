import type { BrowserName } from '../../model/settings.js';
import { freePort } from '../../system/free-port.js';
import { BrowserProcess } from '../browser-process.js';
import { webkitHome } from '../webkit/home.js';
import { type DriverEndpoint, endpointAt, statusOf } from './endpoint.js';

export interface Driver {
  running: BrowserProcess;
  endpoint: DriverEndpoint;
}

/** Every driver listens on loopback unless told otherwise. */
export async function startDriver(program: string, name: BrowserName, env: NodeJS.ProcessEnv = {}): Promise<Driver> {
  const port = await freePort();
  const args = name === 'safari' ? ['--port', String(port)] : [`--port=${port}`];
  if (name === 'firefox') args.push(`--websocket-port=${await freePort()}`);
  const running = new BrowserProcess('The driver', program, (folder) => ({
    args,
    env: name === 'webkit' ? { ...webkitHome(folder), ...env } : env,
  }));
  const endpoint = endpointAt(`http://127.0.0.1:${port}`);
  await running.starting(() => running.until(() => statusOf(endpoint).then(Boolean, () => false)));
  return { running, endpoint };
}
