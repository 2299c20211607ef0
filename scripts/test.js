// npm test: installs what the tests need, and runs them. --all adds the slowest. Other arguments go to vitest.
import { build, handOver, node } from './set-up.js';

const args = process.argv.slice(2);
if (args.includes('--all')) process.env.ALL_TESTS = '1';

build();
node('scripts/system-packages.js');
await handOver('node_modules/vitest/vitest.mjs', 'run', ...args.filter((each) => each !== '--all'));
