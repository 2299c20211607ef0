import type { Skipped } from '../../browsing/settle/settler.js';
import { Unavailable } from '../../common/errors.js';
import type { GridSettings } from '../../model/settings.js';
import type { WorkerValues } from '../../project/compile/settings.js';
import type { RepairNotes } from '../../repair/format.js';
import type { Evidence, StepResult } from '../../report/attempt.js';
import type { Scenario } from '../../report/scenario.js';

/** Runs scenarios one at a time, with an app, a database and a browser of its own. */
export interface Worker {
  /** Brings up the database and the app, and the browser too where it is known to be needed. */
  start(setup: WorkerSetup): Promise<void>;
  run(job: Job): Promise<JobResult>;
  /** Reads the pages and the other models again. */
  reload(): Promise<void>;
  /** Ends a pause on a failure. */
  resume(): Promise<void>;
  /** Cuts short whatever is under way. */
  interrupt(): Promise<void>;
  /** Gives warnings. */
  close(): Promise<string[]>;
}

/** What the command line says about every scenario. */
export interface RunOptions {
  /** Where spec-run.yaml is looked for. */
  cwd: string;
  config?: string;
  env?: string;
  browser?: string;
  headed?: boolean;
  trace?: boolean;
  /** Milliseconds before each step. */
  slow?: number;
  pause?: boolean;
  workers?: number;
  retry?: number;
  bail?: boolean;
  /** For `${fake.*}`. */
  seed?: number;
}

export interface WorkerSetup extends WorkerValues {
  /** Takes the place of the project's own, once a Grid has been launched. */
  grid?: GridSettings;
  needsBrowser: boolean;
}

export interface Job {
  scenario: Scenario;
  attempt: number;
  needsBrowser: boolean;
  /** The keys of the pages' work that is no longer waited for in this run. */
  skip?: string[];
  /** When the run began. In watch mode a worker serves many. Left out, no locator is recorded or repaired. */
  runStart?: number;
}

export interface JobResult {
  /** What could not be had. Without a browser the worker can still run some scenarios; without the rest, none. */
  lost?: { what: 'browser' | 'everything'; cause: string; beforeSteps: boolean };
  /** Custom code may still be running, so the process must not be given another scenario. */
  tainted?: boolean;
  skipped?: Skipped[];
  warnings?: string[];
  repair?: RepairNotes;
}

/** `step` counts from the set-up, at 0, to the clean-up. */
export type WorkerEvent =
  | { type: 'step begins'; step: number; at: number }
  | { type: 'step ends'; step: number; at: number; result: StepResult }
  | { type: 'evidence'; step: number; evidence: Evidence }
  /** Custom code has been entered, and must be over within this many milliseconds; or it has been left. */
  | { type: 'deadline'; limit?: number }
  | { type: 'paused'; step: number; message: string }
  /** An error that nothing caught, between scenarios. */
  | { type: 'stray error'; message: string }
  | { type: 'output'; text: string };

export type Listener = (event: WorkerEvent) => void;

/** What each call to a worker throws once its process has gone. */
export class WorkerDied extends Unavailable {}
