import { type Capability, stepsWith } from '../capabilities/capability.js';
import { messageOf } from '../common/errors.js';
import type { StepOptions } from '../vocabulary/definition.js';
import type { Clock } from './clock.js';
import { readTime, UNITS } from './time.js';

const step = stepsWith<{ clock: Clock }>();
const shared: StepOptions = { topic: "The browser's clock", uses: ['browser', 'clock'], overridable: true };

const STEPS = [
  step(
    'the time is {string}',
    {
      ...shared,
      effect: 'sets the time',
      summary: "Sets the time that pages see, for the rest of the scenario. It runs on from there. The server's stays.",
      example: 'Given the time is "2031-05-17 09:30"',
    },
    function (time: string) {
      return this.clock.set(time);
    },
  ),
  ...Object.entries(UNITS).map(([unit, length]) =>
    step(
      `{whole number} ${unit}(s) pass(es)`,
      {
        ...shared,
        effect: 'none',
        summary: "Moves that time on at once, and runs the pages' timers that come due meanwhile.",
        example: `When 30 ${unit}s pass`,
      },
      function (count: number) {
        return this.clock.advance(count * length);
      },
    ),
  ),
];

export const clockCapability: Capability<Clock> = {
  name: 'clock',
  steps: STEPS,
  checks: async () => ({
    effects: {
      'sets the time'({ texts: [time] }, place) {
        try {
          if (time !== undefined) readTime(time);
        } catch (error) {
          place.error(place.sourceOf('"'), messageOf(error));
        }
      },
    },
  }),
  async open() {
    const { Clock } = await import('./clock.js');
    return { beginScenario: async ({ session, isUsed }) => ({ api: new Clock(session.browserState, isUsed) }) };
  },
};
