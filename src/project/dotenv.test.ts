import { expect, test } from 'vitest';
import { DiagnosticCollector } from './diagnostics.js';
import { parseDotEnv } from './dotenv.js';

test.each([
  ['A=plain # a comment', 'plain'],
  ['export A="a#b" # a comment', 'a#b'],
  ['A="two\nB=lines#"', 'two\nB=lines#'],
  ['A=', ''],
  ['A=“Summer 2031”', 'Summer 2031'],
  ['A=‘it#s’ # a comment', 'it#s'],
  ['A="mixed”\nB="b"', 'mixed'],
  ['\u200bA\u00a0=\u202asecret\u202c ', 'secret'],
  ['A=Winter#2031', 'Winter#2031', 'read whole'],
  ['A=#2031', '#2031', 'read whole'],
  ['A=Winter #2031', 'Winter', 'ends before the #'],
  ['A=Win\u200bter', 'Win\u200bter', 'U+200B'],
  ['A=a\u00a0b', 'a\u00a0b', 'no-break space'],
  ['A="C:\\new"', 'C:\new', 'line break'],
  ['set A=1', undefined, 'sets no variable'],
])('%j', (text, value, ...warnings) => {
  const collector = new DiagnosticCollector();
  expect(parseDotEnv(text, collector).A).toBe(value);
  expect(collector.diagnostics.map(({ cause }) => cause)).toEqual(
    warnings.map((part) => expect.stringContaining(part)),
  );
});
