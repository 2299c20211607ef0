import { defineConfig } from 'vitest/config';
import LongestFirst from './scripts/longest-first.js';

export default defineConfig({
  test: {
    include: ['{src,steps,test}/**/*.test.ts', ...(process.env.ALL_TESTS ? ['test/**/*.slow.ts'] : [])],
    // Most tests drive a browser or a database server; the limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    reporters: ['default', './scripts/closing-line.js'],
  },
});
