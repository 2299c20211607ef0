import { expect, test } from 'vitest';
import { finishedDownloads } from '../../browser/files.js';
import { DownloadFinder } from './download-finder.js';

const listed = (...names) => finishedDownloads(names.map((name) => ({ name, read: () => name })));
const found = (name, ...names) => new DownloadFinder().find(listed(...names), name)?.read();

test('a star stands for any characters, and no other sign is special', () => {
  expect(found('a-*.csv', 'a-1.csv', 'a-1.csv.txt', 'ba-2.csv', 'a-3xcsv')).toBe('a-1.csv');
  expect(found('*[1]*+*', 'x[1]+.csv', 'x1+.csv')).toBe('x[1]+.csv');
  expect(found('ab*ba', 'aba')).toBeUndefined();
  expect(found(`${'*a'.repeat(100)}b`, 'a'.repeat(250))).toBeUndefined();
});

test('a repeat of one name is the same file, and the latest counts', () => {
  expect(found('a*.csv', 'a.csv', 'a (1).csv', 'a (2).csv')).toBe('a (2).csv');
  expect(found('*-1.csv', 'a-1.csv', 'a-1(1).csv')).toBe('a-1(1).csv');
});

test('two different files that fit are refused, unless any will do', () => {
  expect(() => found('a*', 'a1.csv', 'a2.csv')).toThrow('2 different files fit "a*": "a1.csv", "a2.csv"');
  expect(() => found('a*.csv', 'a (2030).csv', 'a (2031).csv')).toThrow('2 different files');
  const finder = new DownloadFinder();
  expect(finder.find(listed('a1', 'a2'), 'a*', true)).toBeDefined();
  expect(() => finder.find(listed('a1', 'a2'), 'a*')).toThrow('2 different files');
});

test('a name that has meant one file moves on to the one that has arrived since', () => {
  const finder = new DownloadFinder();
  const meant = (...names) => finder.find(listed(...names), 'a*').name;
  expect([meant('a1'), meant('a1'), meant('a1', 'a2'), meant('a1', 'a2')]).toEqual(['a1', 'a1', 'a2', 'a2']);
  expect(() => meant('a1', 'a2', 'a3', 'a4')).toThrow('"a3", "a4"');
});
