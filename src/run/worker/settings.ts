import { UsageError } from '../../common/errors.js';
import { quote, suggest } from '../../common/wording.js';
import type { BrowserName, Settings } from '../../model/settings.js';
import type { Project } from '../../project/project.js';
import type { RunOptions, WorkerSetup } from './protocol.js';

const BROWSERS: BrowserName[] = ['chrome', 'edge', 'firefox', 'webkit', 'safari'];

/** One worker's settings, with the command line laid over them. */
export function workerSettings(
  project: Project,
  options: RunOptions,
  { worker, port, mailPort, grid }: Omit<WorkerSetup, 'needsBrowser'>,
): Settings {
  const settings = withBrowser(project.settingsFor({ worker, port, mailPort }), options.browser);
  const { browser } = settings;
  return {
    ...settings,
    workers: options.pause ? 1 : (options.workers ?? settings.workers),
    browser: { ...browser, headless: browser.headless && !options.headed },
    grid: grid ?? settings.grid,
  };
}

/** `chosen` is what `--browser` gave. */
export function withBrowser(settings: Settings, chosen: string | undefined): Settings {
  const name = chosen === undefined ? settings.browser.name : browserNamed(chosen);
  const { viewport, headless } = settings.browser;
  // A binary, a driver or capabilities that were given for one browser do not fit another.
  if (name === settings.browser.name) return settings;
  return { ...settings, browser: { name, viewport, headless, capabilities: {} } };
}

function browserNamed(text: string): BrowserName {
  const name = BROWSERS.find((known) => known === text.toLowerCase().replace(/^chromium$/, 'chrome'));
  if (!name) throw new UsageError(`spec-run knows no browser ${quote(text)}. ${suggest(text, BROWSERS)}`);
  return name;
}
