import type { Problems } from '../problems.js';

interface DevtoolsValue {
  value?: unknown;
  description?: string;
  preview?: { properties: { name: string; value?: string }[] };
  subtype?: string;
}

export interface ProblemEvent {
  type?: string;
  level?: string;
  text?: string;
  request?: { method: string; url: string };
  response?: { status: number };
  errorText?: string;
  params?: { type?: string; args?: DevtoolsValue[]; exceptionDetails?: { text: string; exception?: DevtoolsValue } };
}

export const NETWORK_EVENTS = ['network.responseStarted', 'network.fetchError'];
/** In Chromium, BiDi's own log event asks the page about each logged object, and waits while a dialog is open. */
export const CHROMIUM_LOG_EVENTS = ['goog:cdp.Runtime.consoleAPICalled', 'goog:cdp.Runtime.exceptionThrown'];

export function noteProblem(
  log: Problems,
  { type, level, text, request, response, errorText, params }: ProblemEvent,
): void {
  if (level === 'error' && type === 'javascript') log.addScriptError(text ?? '');
  else if (level === 'error') log.add('console', text ?? '');
  if (params?.type === 'error' || params?.type === 'assert')
    log.add('console', (params.args ?? []).map(show).join(' '));
  if (params?.exceptionDetails) {
    log.addScriptError(`${params.exceptionDetails.text} ${show(params.exceptionDetails.exception ?? { value: '' })}`);
  }
  if (!request) return;
  if (response && response.status >= 400) log.addRequest(request.method, request.url, response.status);
  // A request is aborted when the page no longer wants it, or when it turns into a download.
  if (errorText && !/ABORT|RESPONSE_CODE_FAILURE|ERROR_RESPONSE/.test(errorText)) {
    log.addRequest(request.method, request.url, errorText);
  }
}

function show({ value, description, preview, subtype }: DevtoolsValue): string {
  if (!preview || subtype === 'error' || subtype === 'node') return description ?? String(value);
  return `{ ${preview.properties.map((property) => `${property.name}: ${property.value}`).join(', ')} }`;
}
