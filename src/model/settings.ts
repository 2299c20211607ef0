export interface Viewport {
  width: number;
  height: number;
}

export interface Profile {
  viewport?: Viewport;
  userAgent?: string;
  locale?: string;
  timezone?: string;
  geolocation?: { latitude: number; longitude: number };
}

export type BrowserName = 'chrome' | 'edge' | 'firefox' | 'webkit' | 'safari';

export interface BrowserSettings {
  /** `chromium` is read as `chrome`. */
  name: BrowserName;
  headless: boolean;
  viewport: Viewport;
  binary?: string;
  driver?: string;
  /** Left out, the best that the browser speaks. */
  protocol?: 'bidi' | 'classic';
  capabilities: Record<string, unknown>;
}

/** `grid: local` is `{}`: a Grid is launched on `port`, or on a free one. */
export interface GridSettings {
  url?: string;
  port?: number;
  jar?: string;
  /** A local Grid starts an Appium server, and passes sessions on to it. */
  appium?: boolean;
}

export interface AppSettings {
  command: string;
  env: Record<string, string>;
  /** A path or a whole address. */
  ready: string;
  /** How long the app may take to answer, in milliseconds. */
  timeout: number;
}

/**
 * One worker's settings: the environment merged in, defaults filled, `${...}` replaced. Paths are as written.
 * A capability adds its own key from its own folder.
 */
export interface Settings {
  /** The absolute folder of spec-run.yaml. */
  root: string;
  baseUrl?: string;
  access?: AccessSettings;
  app?: AppSettings;
  /** Milliseconds. */
  timeout: number;
  /** Left out, steps do not wait for the page's answer. */
  settle?: { ignore: string[] };
  workers: number;
  browser: BrowserSettings;
  grid?: GridSettings;
  profiles: Record<string, Profile>;
}

/** Pages and request steps both use these. */
export interface AccessSettings {
  /** That of `baseUrl`. No other gets the password or the headers. */
  origin: string;
  httpAuth?: { user: string; password: string };
  /** By their names in lower case. */
  headers: Record<string, string>;
}
