import { StepFailure, Unavailable } from '../common/errors.js';
import { duration } from '../common/wording.js';
import type { Dialog } from './browser.js';

/** The document navigated away, or its frame or tab closed, before it answered. */
export class DocumentGone extends StepFailure {
  constructor() {
    super('The page went away before it answered.');
  }
}

/** A dialog is open, or opened during the call, so the page cannot answer. */
export class DialogOpen extends StepFailure {
  constructor(readonly dialog: Dialog) {
    const what = dialog.kind === 'beforeunload' ? 'asks whether to leave the page' : `says "${dialog.text}"`;
    super(
      `A dialog is open, and nobody has answered it. It ${what}.\nAdd: I accept the dialog, or: I dismiss the dialog.`,
    );
  }
}

export class PageHangs extends StepFailure {
  constructor() {
    super('The page has stopped answering. One of its scripts may be running without end.');
  }
}

/** The browser, its driver or its Grid node has ended or hangs. */
export class BrowserGone extends StepFailure {}

export class BidiRefused extends Unavailable {
  readonly reason: string;

  constructor(detail: string) {
    const reason = `The driver or Grid offers no BiDi connection to this browser: ${detail}`;
    super(`${reason}\nSet browser.protocol to classic.`);
    this.reason = reason;
  }
}

export class StillLoading extends StepFailure {
  constructor(
    readonly url: string,
    timeout: number,
  ) {
    super(`The page at ${url} is still loading after ${duration(timeout)}. The server may not be answering.`);
  }
}

export function asksForPassword(url: string): string {
  return `The page at ${url} asks for a name and a password.\nFor the site at "baseUrl", put them in spec-run.yaml:\n  httpAuth: { user: tester, password: "\${env.STAGING_PASSWORD}" }`;
}

/** An error in the protocol's own terms, with a `code` such as "no such frame". */
export class ProtocolError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message || code);
  }
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof ProtocolError && codes.includes(error.code);
}

const NETWORK_REASONS: [RegExp, string][] = [
  [/refused|connectionFailure/i, 'the connection was refused. Is the application running?'],
  [/name.?not.?resolved|unknown.?host|dnsNotFound|resolving|ENOTFOUND|EAI_AGAIN/i, 'no server has that name.'],
  [/cert|ssl|tls|SEC_ERROR|nssFailure/i, 'no trusted secure connection could be made.'],
  [/unsafe.?port|port.?access|deniedPort|restricted network port/i, 'browsers refuse to use that port.'],
  [/redirect/i, 'it redirects without end.'],
  [/empty.?response|reset|closed|interrupt|terminated/i, 'the server hung up without an answer.'],
  [/INTERNET_DISCONNECTED|ERROR_OFFLINE/, 'it is offline.'],
  [/ERR_FAILED|NS_ERROR_ABORT/, 'the request was stopped. A step may have staged it to fail.'],
  [/invalid.*url|valid url|malformed/i, 'it is not a valid address.'],
];

export class Unreachable extends StepFailure {
  constructor(url: string, engineReason: string) {
    const detail = engineReason.split('\n')[0]?.replace(/^(unknown error: |Error: )/, '') ?? '';
    const plain = NETWORK_REASONS.find(([pattern]) => pattern.test(detail.replaceAll(url, '')))?.[1];
    super(`The browser could not open ${url}: ${plain ? `${plain} (${detail})` : detail}`);
  }
}
