import { defineConfig } from '@playwright/test';
import { shared } from '../playwright/playwright.config.js';

// As long as spec-run's steps are given. Its default is 5 s.
export default defineConfig({
  ...shared,
  expect: { timeout: 6000 },
  reporter: [['json', { outputFile: process.env.BENCH_RESULT }]],
});
