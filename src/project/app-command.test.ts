import fc from 'fast-check';
import { execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Values } from '../model/values.js';
import { windows } from '../system/os/windows.js';
import { fillCommand } from './app-command.js';

const fill = (command, V, os) => fillCommand(command, new Values({ V }), os);

test('a value stays one argument, whatever it holds and however it is quoted', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a $`\\\'";&|*~#(\n\u00a0') });
  fc.assert(
    fc.property(texts, (value) => {
      const line = fill(`printf '[%s]' \${env.V} "it's \${env.V}" 'a "\${env.V}' --to=\${env.V}`, value);
      expect(String(execSync(line))).toBe(`[${value}][it's ${value}][a "${value}][--to=${value}]`);
    }),
    { seed: 14, numRuns: 100 },
  );
});

test('a value at the start may be a whole command', () => {
  expect(fill('${env.V}\u00a0--port 1', 'npm start')).toBe('npm start --port 1');
});

test.each([
  ['a ${env.V}', 'C:\\temp\\x', 'a C:\\temp\\x'],
  ['a ${env.V}', 'b & c', 'a "b & c"'],
  ['a ${env.V}', 'C:\\my files\\', 'a "C:\\my files\\\\"'],
  ['a "x${env.V}"', 'say "50%"', 'a "xsay ""50%"""'],
])('on Windows, %s with %j', (command, value, line) => expect(fill(command, value, windows)).toBe(line));

test('on Windows, a value that the shell would fill in is refused', () => {
  expect(() => fill('a ${env.V}', '5% of %Path%', windows)).toThrow('Put it under "env:"');
});
