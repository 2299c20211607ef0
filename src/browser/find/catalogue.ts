import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserName } from '../../model/settings.js';
import { OS } from '../../system/os/current.js';
import type { Packages } from '../../system/packages.js';

/** Where a browser and its driver usually are, best first, and what installs them. */
export interface Entry {
  title: string;
  browsers(headless: boolean): string[];
  drivers: string[];
  packages: Packages;
  /** What to do where no package manager has it. */
  advice: string;
}

function miniBrowsers(): string[] {
  const multiarch = existsSync('/usr/lib') ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-')) : [];
  const folders = [...multiarch.map((name) => join('/usr/lib', name)), '/usr/libexec', '/usr/lib'];
  const versions = ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'];
  return versions.flatMap((version) => folders.map((folder) => join(folder, version, 'MiniBrowser')));
}

export const CATALOGUE: Record<BrowserName, Entry> = {
  chrome: {
    title: 'Chrome or Chromium',
    browsers: (headless) => [
      // It opens a new user's first page in well under half the time.
      ...(headless ? ['chromium-headless-shell', 'chrome-headless-shell'] : []),
      ...['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'],
      ...OS.installed({
        mac: ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
        windows: ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'],
      }),
    ],
    drivers: ['chromedriver', 'chromium.chromedriver'],
    packages: {
      'apt-get': ['chromium', 'chromium-driver', 'chromium-headless-shell'],
      dnf: ['chromium', 'chromedriver'],
      pacman: ['chromium'],
      apk: ['chromium', 'chromium-chromedriver'],
      brew: ['--cask', 'google-chrome'],
      winget: ['Google.Chrome'],
    },
    advice: 'Install Google Chrome.',
  },
  edge: {
    title: 'Microsoft Edge',
    browsers: () => [
      ...['microsoft-edge', 'microsoft-edge-stable', 'msedge'],
      ...OS.installed({
        mac: ['Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
        windows: ['Microsoft/Edge/Application/msedge.exe'],
      }),
    ],
    drivers: ['msedgedriver'],
    packages: { brew: ['--cask', 'microsoft-edge'], winget: ['Microsoft.Edge'] },
    advice: 'Microsoft offers Edge, and msedgedriver for it, on its web site.',
  },
  firefox: {
    title: 'Firefox',
    browsers: () => [
      ...['firefox', 'firefox-esr'],
      ...OS.installed({ mac: ['Firefox.app/Contents/MacOS/firefox'], windows: ['Mozilla Firefox/firefox.exe'] }),
    ],
    drivers: ['geckodriver'],
    packages: {
      'apt-get': ['firefox-esr'],
      dnf: ['firefox'],
      pacman: ['firefox'],
      apk: ['firefox'],
      brew: ['--cask', 'firefox'],
      winget: ['Mozilla.Firefox'],
    },
    advice: 'Mozilla offers Firefox, and geckodriver for it, on its web site.',
  },
  webkit: {
    title: 'WebKitGTK',
    browsers: miniBrowsers,
    drivers: ['WebKitWebDriver'],
    packages: { 'apt-get': ['webkit2gtk-driver', 'xvfb'] },
    advice: 'WebKitGTK runs on Linux only. On macOS, use the browser named safari.',
  },
  safari: {
    title: 'Safari',
    browsers: () => OS.installed({ mac: ['Safari.app/Contents/MacOS/Safari'] }),
    drivers: ['safaridriver'],
    packages: {},
    advice: 'Safari runs on macOS only, after: safaridriver --enable. On Linux, use the browser named webkit.',
  },
};
