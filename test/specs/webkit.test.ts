import { testSpecsIn } from './run.js';

// With no graphics card, compositing is a third of what each new browser costs. test/browser has it on.
testSpecsIn('webkit', { WEBKIT_DISABLE_COMPOSITING_MODE: '1' });
