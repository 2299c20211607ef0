import { testSpecsIn } from './run.js';

testSpecsIn('webkit', { only: '@every-engine', least: 70 });
