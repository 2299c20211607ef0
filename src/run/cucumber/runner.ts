import type { IRunOptions, ISourcesCoordinates } from '@cucumber/cucumber/api';
import type { TestStepResult } from '@cucumber/messages';
import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import { packagePath } from '../../common/package-root.js';
import { now, type StepResult } from '../../report/attempt.js';
import type { Listener } from '../worker/protocol.js';
import { bridge, type ScenarioDriver } from './bridge.js';

/** Cucumber asks its plugins for scenarios only when it has some feature file to read. The build writes an empty one. */
const sources: ISourcesCoordinates = {
  paths: ['empty.feature'],
  defaultDialect: 'en',
  names: [],
  tagExpression: '',
  order: 'defined',
};

const runtime: IRunOptions['runtime'] = {
  dryRun: false,
  failFast: false,
  filterStacktraces: false,
  parallel: 0,
  retry: 0,
  retryTagFilter: '',
  strict: true,
  worldParameters: {},
};

export type Cucumber = (driver: ScenarioDriver, listener: Listener) => Promise<void>;

let loading: Promise<Cucumber> | undefined;

/** Runs one scenario a call: the coordinator decides what comes next, and Cucumber keeps nothing from one to another. */
export function loadCucumber(): Promise<Cucumber> {
  return (loading ??= load());
}

async function load(): Promise<Cucumber> {
  const api = createRequire(import.meta.url)(
    packagePath('dist/cucumber.cjs'),
  ) as typeof import('@cucumber/cucumber/api');
  const cwd = packagePath('dist');
  const support = await api.loadSupport({ sources, support: { importPaths: ['cucumber-support.js'] } }, { cwd });
  // Cucumber needs a formatter. This one does least.
  const formats = { stdout: 'message', files: {}, publish: false as const, options: {} };
  const plugins = { specifiers: ['./cucumber-support.js'], options: {} };
  return async (driver, listener) => {
    bridge.driver = driver;
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
    let step = -1;
    await api.runCucumber({ sources, support, runtime, formats, plugins }, { cwd, stdout, env: {} }, (message) => {
      if (message.testStepStarted) listener({ type: 'step begins', step: ++step, at: now() });
      const result = message.testStepFinished?.testStepResult;
      if (result)
        listener({ type: 'step ends', step, at: now(), result: resultOf(result, driver.failedChecks.get(step)) });
    });
  };
}

/** The driver throws errors whose message is all that should be shown, so Cucumber's stack trace is left out. */
function resultOf({ status, exception }: TestStepResult, failedChecks: string[] = []): StepResult {
  const isOver = status === 'PASSED' || status === 'SKIPPED';
  if (isOver && failedChecks.length === 0) return { status };
  const messages = isOver ? failedChecks : [...failedChecks, exception?.message ?? status];
  return { status: 'FAILED', failure: { type: 'StepFailure', message: messages.join('\n\n') } };
}
