import { LIGHT_WEBKIT } from '../project.js';
import { testSpecsIn } from './run.js';

testSpecsIn('webkit', LIGHT_WEBKIT);
