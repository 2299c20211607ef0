import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserSettings, Settings } from '../../model/settings.js';
import { BidiConnection } from '../bidi/connection.js';
import { type BidiHost, PROMPT_BEHAVIOR, type SessionCapabilities } from '../bidi/host.js';
import { transportTo } from '../bidi/socket-transport.js';
import { BrowserProcess } from '../browser-process.js';
import { localFiles } from '../files.js';
import { Marionette } from './marionette.js';
import { firefoxArguments, firefoxPreferences } from './preferences.js';

/** Firefox with no driver in between. The session is opened through Marionette, so that it takes classic commands too. */
export function startFirefox(binary: string, { browser }: Settings): Promise<BidiHost> {
  const running = new BrowserProcess('The browser', binary, (folder) => ({
    args: [
      ...['--profile', writeProfile(folder, browser), '--no-remote', '--marionette', '--remote-debugging-port=0'],
      ...firefoxArguments(browser),
    ],
    // A release build heeds `services.settings.server` only with the last of these.
    env: { MOZ_CRASHREPORTER_DISABLE: '1', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  }));
  return running.starting(async () => {
    const portFile = join(running.folder, 'profile', 'MarionetteActivePort');
    const port = await running.until(async () => Number(readFileSync(portFile, 'utf8')));
    await running.announced(/WebDriver BiDi listening on/);
    const marionette = await Marionette.at(port);
    const wanted = { ...browser.capabilities, 'moz:firefoxOptions': undefined };
    const { capabilities } = await marionette.send<{ capabilities: SessionCapabilities }>('WebDriver:NewSession', {
      ...wanted,
      webSocketUrl: true,
      unhandledPromptBehavior: PROMPT_BEHAVIOR,
    });
    let served: ReturnType<BidiHost['classicSession']> | undefined;
    return {
      engine: 'firefox',
      throughDriver: false,
      capabilities,
      connection: new BidiConnection(await transportTo(String(capabilities.webSocketUrl)), () => running.explainLoss()),
      files: localFiles(running.folder),
      classicSession: () =>
        (served ??= import('./classic-server.js').then((it) => it.serveClassic(running, marionette))),
      stop: () => running.stop(),
    };
  });
}

function writeProfile(folder: string, browser: BrowserSettings): string {
  const profile = join(folder, 'profile');
  const preferences = {
    ...firefoxPreferences(browser),
    'marionette.port': 0,
    // Or it would make a Downloads folder in the person's home.
    'browser.download.folderList': 2,
    'browser.download.dir': folder,
  };
  const lines = Object.entries(preferences).map((entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`);
  mkdirSync(profile);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return profile;
}
