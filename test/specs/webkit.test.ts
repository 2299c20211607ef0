import { LIGHT_WEBKIT } from '../project.js';
import { testSpecsIn } from './run.js';

testSpecsIn('webkit', 2, LIGHT_WEBKIT);
