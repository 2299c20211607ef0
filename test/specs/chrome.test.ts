import { testSpecsIn } from './run.js';

testSpecsIn('chrome');
