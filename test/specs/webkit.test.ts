import { testSpecsIn } from './run.js';

// Each scenario starts a browser, and prepares the next, so one worker fills two cores.
testSpecsIn('webkit', { only: '@every-engine', least: 70, workers: '1' });
