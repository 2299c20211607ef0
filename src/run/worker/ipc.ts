// What passes between the coordinator and a worker process.
import { ProjectErrors, StepFailure, Unavailable, UsageError, messageOf } from '../../common/errors.js';
import type { Diagnostic } from '../../common/source.js';
import type { Worker, WorkerEvent } from './protocol.js';

export interface Call {
  id: number;
  method: keyof Worker;
  argument?: unknown;
}

export interface SentError {
  name: string;
  message: string;
  stack?: string;
  diagnostics?: Diagnostic[];
}

/** `secrets` are those learnt since the message before, so nothing is shown before they are known. */
export type WorkerMessage = { secrets: string[] } & (
  { event: WorkerEvent } | { id: number; value?: unknown; error?: SentError }
);

export function sendError(error: unknown): SentError {
  const { name = 'Error', stack, diagnostics } = Object(error) as Partial<SentError>;
  return { name, message: messageOf(error), stack, diagnostics };
}

export function receiveError({ name, message, stack, diagnostics = [] }: SentError): Error {
  if (name === 'ProjectErrors') return new ProjectErrors(diagnostics);
  const Kind = { StepFailure, Unavailable, UsageError }[name] ?? Error;
  return Object.assign(new Kind(message), { stack });
}
