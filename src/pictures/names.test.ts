import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNameOf, variantOf } from './names.js';

test('capitals, and spaces against hyphens, make no other picture', () => {
  expect(['Order summary', ' order-SUMMARY'].map(fileNameOf)).toEqual(['order-summary', 'order-summary']);
  expect(fileNameOf('cafe\u0301')).toBe(fileNameOf('café'));
});

test('names that differ otherwise get different files', () => {
  const names = [
    'a/b',
    'a\\b',
    'a b',
    'a:b',
    'a.',
    'a',
    'é',
    'e',
    '..',
    '.',
    '5',
    '-5',
    'x'.repeat(60),
    'x'.repeat(61),
  ];
  expect(new Set(names.map(fileNameOf)).size).toBe(names.length);
});

test('any name gives a file name that every system takes', () => {
  const examples = ['CON', 'nul', 'com1', '../../x', '𠀀'.repeat(200), '\0'].map((name) => [name]);
  const isSafe = (name) => {
    const file = fileNameOf(name);
    expect(file).toMatch(/^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u);
    expect(file).not.toMatch(/^(con|nul|com1)$/i);
    expect(Buffer.byteLength(file)).toBeLessThan(200);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), isSafe), { examples });
});

test('a variant names the browser without its version, its system, the window and the profile', () => {
  const window = { width: 375, height: 667, scale: 1.5, platform: 'Win32' };
  expect(variantOf('WebKit 2.50', window, 'My phone')).toBe('webkit-windows-375x667@150-my-phone');
});
