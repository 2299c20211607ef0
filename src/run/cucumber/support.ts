// Loaded by cucumber-js, from dist/, as its support code and as a plugin.
import type { Plugin } from '@cucumber/cucumber/api';
import { createRequire } from 'node:module';
import { packagePath } from '../../common/package-root.js';
import { bridge } from './bridge.js';

const cucumber = createRequire(import.meta.url)(
  packagePath('dist/cucumber.cjs'),
) as typeof import('@cucumber/cucumber');

/**
 * Just after calling a step, Cucumber listens for uncaught errors. It would end the step on one with no evidence, and
 * leave it running. The worker's own listener does better.
 */
async function unwatched<T>(work: () => Promise<T>): Promise<T> {
  const others = process.listeners('uncaughtException');
  await Promise.resolve();
  for (const listener of process.listeners('uncaughtException')) {
    if (!others.includes(listener)) process.off('uncaughtException', listener);
  }
  return work();
}

// Cucumber's timeout stops no step. Each step keeps its own.
// https://github.com/cucumber/cucumber-js/issues/1067
cucumber.setDefaultTimeout(-1);
cucumber.Before(() => unwatched(() => bridge.driver!.setUp()));
cucumber.After(() => unwatched(() => bridge.driver!.cleanUp()));
// The vocabulary does the matching, so a step means here exactly what it meant to `check`.
cucumber.defineStep(/^[^]*$/, () => unwatched(() => bridge.driver!.nextStep()));

/** Hands Cucumber the scenario that was checked, so that no feature is read from disk or parsed a second time. */
const plugin: Plugin = {
  type: 'plugin',
  coordinator({ transform }) {
    transform('pickles:filter', () => {
      const { pickle } = bridge.driver!;
      // Cucumber would want the one handler above to have a parameter for a table exactly where there is one.
      const steps = pickle.steps.map((step) => ({ ...step, argument: undefined }));
      const gherkinDocument = { uri: pickle.uri, comments: [] };
      return [{ pickle: { ...pickle, steps }, gherkinDocument, location: pickle.location ?? { line: 1 } }];
    });
  },
};

export default plugin;
