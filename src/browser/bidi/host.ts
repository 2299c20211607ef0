import type { DriverEndpoint } from '../driver/endpoint.js';
import type { FileExchange } from '../files.js';
import type { BidiConnection } from './connection.js';
import type { Transport } from './transport.js';

export interface SessionCapabilities {
  browserName: string;
  browserVersion: string;
  platformName?: string;
  [other: string]: unknown;
}

/** A browser with a BiDi session, however it was started. */
export interface BidiHost {
  engine: 'chromium' | 'firefox';
  throughDriver: boolean;
  capabilities: SessionCapabilities;
  connection: BidiConnection;
  files: FileExchange;
  /** Where classic WebDriver commands reach the same browser: most of WebdriverIO's API needs them. */
  classicSession(): Promise<{ endpoint: DriverEndpoint; sessionId: string }>;
  /** Chromium only: a further connection to the browser as a whole, in its own protocol. */
  openDevtools?(): Promise<Transport>;
  stop(): Promise<void>;
}

export const PROMPT_BEHAVIOR = { default: 'ignore', beforeUnload: 'ignore' };
