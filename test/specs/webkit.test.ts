import { testSpecsIn } from './run.js';

testSpecsIn('webkit', 2);
