import { testSpecsIn } from './run.js';

testSpecsIn('firefox', 1);
