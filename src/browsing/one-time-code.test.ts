import { expect, onTestFinished, test, vi } from 'vitest';
import { oneTimeCode } from './one-time-code.js';

// The key and the code are those of RFC 6238, appendix B.
const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

test.for([
  [KEY, '005924'],
  [KEY.toLowerCase().replace(/.{4}/g, '$& '), '005924'],
  [`otpauth://totp/shop?secret=${KEY}&digits=8`, '89005924'],
])('the code for %s', async ([key, code]) => {
  vi.setSystemTime(1_234_567_890_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await (await oneTimeCode(key, new AbortController().signal))()).toBe(code);
});
