import { expect, test } from 'vitest';
import { useSpecsSite, withCalls } from './rig.js';

const browse = useSpecsSite();

test.each([3, 2000])('a table of %i rows is checked in one round trip', async (size) => {
  const counter = { calls: 0 };
  const { page } = await browse({ watch: withCalls((call) => (counter.calls++, call())) });
  const names = Array.from({ length: size }, (_, index) => index.toString(36));
  await page.goTo(`/rows?names=${names}`);
  await page.shouldBeOn('Rows');
  counter.calls = 0;
  await page
    .collection('crops')
    .shouldShow({ heading: ['name', 'count', 'unit'], body: names.map((name) => [name, `${name.length}`, 'kg']) });
  expect(counter.calls).toBe(1);
});

test('a click that sets nothing off costs no call for the answer, before a check or before leaving', async () => {
  const counter = { calls: 0 };
  const { page } = await browse({ watch: withCalls((call) => (counter.calls++, call())) });
  await page.open('Starting');
  await page.element('log').shouldBeIn('empty');
  counter.calls = 0;
  // The watch, the aim and the verdict.
  await page.element('add').click();
  expect(counter.calls).toBe(3);
  await page.element('log').shouldBeIn('empty');
  expect(counter.calls).toBe(4);
  await page.element('add').click();
  await page.reload();
  expect(counter.calls).toBe(8);
});
