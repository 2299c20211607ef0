import type { Browser as WebdriverIOBrowser } from 'webdriverio';
import type { Cookie } from '../common/cookie.js';
import type { Profile, Viewport } from '../model/settings.js';
import type { Network } from './network/network.js';
import type { Traffic } from './traffic.js';

/** One running browser, whatever its engine and protocol. A worker keeps one for all its scenarios. */
export interface Browser {
  /** Such as "Chromium 156". */
  readonly description: string;
  readonly can: Abilities;
  /** False once the browser, its driver or its Grid node has gone or hangs; the worker then starts another. */
  readonly alive: boolean;
  /** A person with clean cookies, storage and downloads, and one blank tab. */
  newUser(profile?: Profile): Promise<UserContext>;
  close(): Promise<void>;
}

/** What is put into every document. */
export interface PageScripts {
  /** See `Frame`. It runs in a sandbox where the protocol has one. */
  runtime: string;
  /** It runs in the page's own world, as early as the protocol allows, and may be put in twice. */
  tracker?: string;
}

export interface Abilities {
  /** A script call can be waiting in the page while input is sent. */
  concurrentCalls: boolean;
  /** Pointer input starts the browser's own (HTML5) drag and drop. */
  nativeDrag: boolean;
  /** The browser runs on macOS, where Command takes the place of Control. */
  commandKey: boolean;
}

export interface UserContext {
  /** The same for all users of a browser. Left out where the protocol cannot hold a request. */
  readonly network?: Network;
  /** Open tabs and windows, oldest first. */
  tabs(): Promise<Tab[]>;
  /** Files that have arrived whole, oldest first. */
  downloads(): Promise<Download[]>;
  cookiesFor(url: string): Promise<Cookie[]>;
  setCookie(cookie: Cookie): Promise<void>;
  clearCookies(): Promise<void>;
  /**
   * Runs statements in the page's own world: in every frame now, and in each later document before its own scripts. They
   * take the place of those given before. A promise that they end in is awaited. Left out where the protocol cannot do that.
   */
  setPageScript?(script: string): Promise<void>;
  /** What scripts have thrown and nothing has caught, in any tab so far. Throws StepFailure where the engine does not tell. */
  scriptErrors(): Promise<string[]>;
  /** Resolves once this user's pages can send no more requests. */
  close(): Promise<void>;
}

export interface Download {
  name: string;
  /** When it was written, where that is known. */
  time?: number;
  read(): Promise<Buffer>;
}

export type { Cookie };

export interface Dialog {
  /** Classic WebDriver does not tell which kind it is. */
  kind: 'alert' | 'confirm' | 'prompt' | 'beforeunload' | 'unknown';
  text: string;
}

/** WebDriver's own action sequences, the same in both protocols. Points are in the tab's viewport. */
export type InputSource =
  | { type: 'pointer'; id: 'mouse'; actions: (PointerAction | Pause)[] }
  | { type: 'key'; id: 'keyboard'; actions: (KeyAction | Pause)[] };
export type PointerAction =
  { type: 'pointerMove'; x: number; y: number; duration: 0 } | { type: 'pointerDown' | 'pointerUp'; button: number };
export type KeyAction = { type: 'keyDown' | 'keyUp'; value: string };
export type Pause = { type: 'pause' };

/** The same object for as long as the tab is open. No method waits without bound, and none repeats input. */
export interface Tab {
  readonly user: UserContext;
  readonly top: Frame;
  readonly closed: boolean;
  /** The browser tells of navigations and requests as they happen. Classic WebDriver does not. */
  readonly hasEvents: boolean;
  /** Left out where nothing tells of requests. */
  readonly traffic?: Traffic;
  /** The address of its page, if that is a 401 which asks for a password. Classic WebDriver does not tell. */
  readonly lockedUrl?: string;
  /** Each resolves as `settle` does, and throws StepFailure, with the reason, where the address cannot be reached. */
  navigate(url: string, timeout: number): Promise<void>;
  reload(timeout: number): Promise<void>;
  traverseHistory(delta: 1 | -1, timeout: number): Promise<void>;
  /** How many navigations of the top frame have begun. */
  readonly navigations: number;
  /**
   * Resolves once no navigation is under way: its document is parsed, or it has ended without one (a download, a 204),
   * or a dialog is open, or the tab has closed. Throws StepFailure past `timeout`. Costs no round trip when there is none.
   * With `announcedAfter`, the page has said that it is leaving: while `navigations` is still that number, the
   * browser's word of it is awaited first, briefly, since a `mailto:` link announces one that never comes.
   */
  settle(timeout: number, announcedAfter?: number): Promise<void>;
  /**
   * Resolves when the input is dispatched, or as soon as a dialog opens or the tab closes. Keys and buttons stay held.
   * `focused` is the frame that keys are meant for.
   */
  perform(sources: InputSource[], focused?: Frame): Promise<void>;
  /** The dialog that is open, from whichever frame. Dialogs are never answered unasked. */
  dialog(): Promise<Dialog | undefined>;
  /** Resolves once input that the dialog held up has been dispatched, or another dialog opens. */
  answerDialog(accept: boolean, text?: string): Promise<void>;
  activate(): Promise<void>;
  /** Throws StepFailure where the page's area cannot have that size. */
  resize(viewport: Viewport): Promise<void>;
  /** Closes without asking the page. */
  close(): Promise<void>;
  url(): Promise<string>;
  screenshot(): Promise<Buffer>;
  /** Console errors, uncaught exceptions and failed requests: the latest 50 of each, as far as the engine tells. */
  problems(): Promise<{ console: string[]; requests: string[] }>;
  /** WebdriverIO's whole API, turned to this tab, for custom steps. */
  webdriverIO(): Promise<WebdriverIOBrowser>;
}

/**
 * A document that holds the in-page runtime: the script given at launch, which defines
 * `globalThis.__specRun = { call(method, json): Promise<string>, node(handle): Element }`.
 * It is put in before the page's own scripts where the protocol allows, and otherwise when first needed.
 * Where the engine tells a page no HTTP status, `globalThis.__specRunStatus` holds it, if it is known.
 */
export interface Frame {
  /** One round trip; JSON both ways. Throws DocumentGone, DialogOpen, or PageHangs past `timeout`. */
  call<Result>(method: string, argument: unknown, timeout: number): Promise<Result>;
  /** Runs statements in the page's own world, where the runtime may not be. Throws as `call` does. */
  runInPage(script: string): Promise<void>;
  /** The same, in the runtime's world, once the runtime is there. It is how a capability adds methods for `call`. */
  extendRuntime(script: string): Promise<void>;
  /** The frame shown by the iframe `node(handle)`, whatever its origin. */
  child(handle: number): Promise<Frame>;
  /** Chooses files, by absolute local path, in the file input `node(handle)`. */
  setFiles(handle: number, paths: string[]): Promise<void>;
}
