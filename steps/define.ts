import { defineStep, type StepOptions, type World } from '../src/index.js';

type Details = Omit<StepOptions, 'topic' | 'summary' | 'example'>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments follow from the wording
type Handler = (world: World, ...args: any[]) => unknown;

/** Defines browser steps under one topic, each as its wording, what it does, an example, and a line of code. */
export function browserSteps(topic: string, shared: Details = {}) {
  return (wording: string, summary: string, example: string, handler: Handler, details: Details = {}): void => {
    const options: StepOptions = { topic, summary, example, uses: ['browser'], effect: 'none', ...shared, ...details };
    defineStep(wording, options, function (...args: unknown[]) {
      return handler(this, ...args);
    });
  };
}

/** A check as it is, and negated. */
export const POLARITIES = [
  { should: 'should', not: false },
  { should: 'should not', not: true },
];

/** The wordings of a text check: as it is and negated, each also ignoring case. */
export const TEXT_CHECKS = POLARITIES.flatMap(({ should, not }) =>
  [false, true].map((ignoreCase) => ({
    options: { not, ignoreCase },
    should,
    ending: ignoreCase ? ' ignoring case' : '',
  })),
);
