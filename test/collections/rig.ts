// The specs' site and model, driven through the API that custom steps get.
import { spawn } from 'node:child_process';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../src/browser/launch.js';
import { packagePath } from '../../src/common/package-root.js';
import { runtimeScript, trackerScript } from '../../src/browsing/runtime-script.js';
import { BrowserSession } from '../../src/browsing/session.js';
import { Values } from '../../src/model/values.js';
import { freePort } from '../../src/system/free-port.js';
import { Workspace } from '../../src/workspace/workspace.js';

export function useSpecsSite() {
  const project = new Workspace({ cwd: packagePath('specs') }).project();
  let settings, server;
  beforeAll(async () => {
    const port = await freePort();
    settings = project.settingsFor({ worker: 0, port });
    server = spawn(process.execPath, ['site/server.js'], { cwd: project.root, env: { PORT: String(port) } });
    await vi.waitFor(() => fetch(`${settings.baseUrl}/start`), 60_000);
  });
  afterAll(() => void server.kill());

  /** A browser for one test. `context.timeout` may be changed as it goes. */
  return async function browse({
    browser: overrides = {},
    runtime = runtimeScript(),
    watch = (browser) => browser,
  } = {}) {
    const own = { ...settings, browser: { ...settings.browser, ...overrides } };
    const browser = await launchBrowser({ settings: own, runtime, tracker: trackerScript() });
    onTestFinished(() => browser.close());
    const context = { timeout: own.timeout, line: 1, tags: [], signal: new AbortController().signal, attach() {} };
    const options = {
      model: project.model,
      settings: own,
      values: new Values({}),
      context,
      browser: async () => watch(browser),
    };
    return { page: new BrowserSession(options).browsing, context };
  };
}

/** For `watch`: each script call in the first tab's top frame is made by `through`. */
export function withCalls(through) {
  return (browser) => ({
    can: browser.can,
    async newUser() {
      const user = await browser.newUser();
      const [{ top }] = await user.tabs();
      const call = top.call.bind(top);
      top.call = (...args) => through(() => call(...args));
      return user;
    },
  });
}
