import { decoded } from '../../common/percent-encoding.js';
import { addSecret } from '../../common/secrets.js';
import { quote } from '../../common/wording.js';
import type { AppSettings, BrowserSettings, GridSettings, Profile, Settings, Viewport } from '../../model/settings.js';
import type { Values } from '../../model/values.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { ProjectFolder } from '../folder.js';
import type { SettingsShape } from '../generated/shapes.js';
import { keySource, valueSource } from '../yaml/positions.js';
import { jsonAt } from '../yaml/typed.js';

export interface SettingsInput {
  /** With its `${...}` filled in. */
  shape: SettingsShape;
  /** The same before that. */
  written: SettingsShape;
  /** What filled them in. */
  values: Values;
  folder: ProjectFolder;
  collector: DiagnosticCollector;
}

/** What differs from one worker's settings to another's. */
export interface WorkerValues {
  worker: number;
  port: number;
  /** A second free port. It is left out where the settings are only looked at. */
  mailPort?: number;
}

/** A capability's part in reading the settings. */
export interface SettingsCompiler {
  /** Gives `${...}` of its own a value, before the settings are filled in. */
  declareValues?(input: Pick<SettingsInput, 'written' | 'values'>, worker: WorkerValues): void;
  settings?(input: SettingsInput): Partial<Settings>;
}

export function compileSettings(input: SettingsInput, capabilities: readonly SettingsCompiler[]): Settings {
  const { shape, folder, collector } = input;
  const profiles = Object.entries(shape.profiles ?? {}).map(([name, profile]) => [name, profileOf(profile, collector)]);
  const core: Settings = {
    root: folder.root,
    baseUrl: webAddress(shape, 'baseUrl', collector),
    app: appOf(shape, collector),
    timeout: milliseconds(shape.timeout ?? '10s'),
    settle: settleOf(shape, collector),
    workers: Number(shape.workers ?? 1),
    browser: browserOf(shape.browser ?? {}),
    grid: gridOf(shape, collector),
    profiles: Object.fromEntries(profiles) as Settings['profiles'],
  };
  return Object.assign(core, ...capabilities.map(({ settings }) => settings?.(input))) as Settings;
}

function appOf(shape: SettingsShape, collector: DiagnosticCollector): AppSettings | undefined {
  const { app } = shape;
  if (!app) return undefined;
  if (app.command === undefined) return missing(shape, 'app', 'command: node server.js', collector);
  const ready = app.ready ?? '/';
  if (shape.baseUrl === undefined && !/^https?:/i.test(ready) && !collector.incomplete.has(shape)) {
    const cause = 'There is no address at which to wait for the app.';
    collector.error(keySource(shape, 'app'), cause, 'Add one, as in:\n  baseUrl: http://127.0.0.1:${port}');
  }
  return { command: app.command, env: { ...app.env }, ready, timeout: milliseconds(app.timeout ?? '60s') };
}

function settleOf({ settle = true }: SettingsShape, collector: DiagnosticCollector): Settings['settle'] {
  if (typeof settle !== 'object') return settle === false ? undefined : { ignore: [] };
  const ignore = [settle.ignore ?? []].flat();
  const stray = ignore.find((pattern) => !/^(\/|\*|https?:\/\/)/.test(pattern));
  if (stray !== undefined) {
    const fix = 'Write a path or a whole address, as in "/api/updates*" or "https://chat.example.test/*".';
    collector.error(valueSource(settle, 'ignore'), `No address can fit ${quote(stray)}.`, fix);
  }
  return { ignore };
}

function browserOf(browser: NonNullable<SettingsShape['browser']>): BrowserSettings {
  const { name = 'chrome', headless = true, viewport = '1280x800', capabilities, ...rest } = browser;
  return {
    ...rest,
    name: name === 'chromium' ? 'chrome' : name,
    headless,
    viewport: viewportOf(viewport),
    capabilities: capabilities ? (JSON.parse(jsonAt(browser, 'capabilities')) as Record<string, unknown>) : {},
  };
}

function gridOf({ grid, browser }: SettingsShape, collector: DiagnosticCollector): GridSettings | undefined {
  if (!grid) return undefined;
  if (typeof grid === 'string') return {};
  webAddress(grid, 'url', collector);
  if (grid.appium && !['platformName', 'appium:automationName'].every((key) => browser?.capabilities?.[key])) {
    const fix =
      'Say which under "browser:", as in:\n  capabilities: { platformName: Android, "appium:automationName": UiAutomator2 }';
    collector.error(
      keySource(grid, 'appium'),
      'Appium needs to know the platform, and which of its drivers to use.',
      fix,
    );
  }
  return { ...grid };
}

function profileOf(profile: NonNullable<SettingsShape['profiles']>[string], collector: DiagnosticCollector): Profile {
  const { viewport, geolocation, ...rest } = profile;
  const examples = { locale: 'de-DE', timezone: 'Europe/Berlin' };
  for (const key of ['locale', 'timezone'] as const) {
    try {
      if (key === 'locale') Intl.getCanonicalLocales(profile.locale);
      else if (profile.timezone) new Intl.DateTimeFormat('en', { timeZone: profile.timezone });
    } catch {
      collector.error(
        valueSource(profile, key),
        `${quote(profile[key]!)} is no ${key}.`,
        `Write one like ${examples[key]}.`,
      );
    }
  }
  return {
    ...rest,
    ...(viewport && { viewport: viewportOf(viewport) }),
    ...(geolocation && { geolocation: { ...geolocation } }),
  };
}

/** Reports a key that `key` needs, and that `example` begins with. */
function missing(
  shape: SettingsShape,
  key: keyof SettingsShape,
  example: string,
  collector: DiagnosticCollector,
): undefined {
  if (collector.incomplete.has(shape[key] as object)) return;
  const cause = `${quote(key)} needs ${quote(example.split(':')[0]!)}.`;
  collector.error(keySource(shape, key), cause, `Add it, as in:\n  ${example}`);
}

function webAddress<Key extends string>(
  holder: { [key in Key]?: string },
  key: Key,
  collector: DiagnosticCollector,
): string | undefined {
  const address = holder[key];
  if (address === undefined) return undefined;
  hidePassword(address);
  if (/^(https?|file):\/\//i.test(address) && URL.canParse(address)) return address;
  const meant = URL.canParse(`http://${address}`) && !address.includes('//') ? address : '127.0.0.1:3000';
  collector.error(
    valueSource(holder, key),
    `${quote(address)} is not a whole web address.`,
    `Write it like: http://${meant}`,
  );
  return address;
}

export function hidePassword(address: string): void {
  const password = /^[^/]*\/\/[^:/]*:(.+)@[^@]*$/.exec(address)?.[1];
  if (password) [password, decoded(password)].forEach(addSecret);
}

function milliseconds(duration: string): number {
  return Math.ceil(
    parseFloat(duration) * (/(ms|milli.*)$/.test(duration) ? 1 : duration.includes('m') ? 60_000 : 1000),
  );
}

function viewportOf(size: string): Viewport {
  const [width = 0, height = 0] = size.split(/[x×]/i).map(Number);
  return { width, height };
}
