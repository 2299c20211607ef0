// Does what the tutorial says, from its own text. Installing is left to test/package.test.ts.
import { exec } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, writeFiles } from '../project.js';
import { serve } from '../scan/site/server.js';

const tutorial = readFileSync(packagePath('docs/guides/tutorial.md'), 'utf8');
const INSTRUCTION = /```(\w+)\n([^]*?)```|In `([^`]+)`, change `([^`]+)` to\s`([^`]+)`|Delete the folders (.*?)\. /g;

const withoutTimesAndPorts = (text) => text.replace(/\b[\d.]+m?s\b(?=\)|$)/gm, '').replace(/:\d{4,5}\//g, '/');

class Reader {
  folder = scratchProject();
  output = '';
  status = 0;

  constructor() {
    const bin = join(this.folder, 'bin');
    mkdirSync(bin);
    symlinkSync(packagePath('bin/spec-run.js'), join(bin, 'spec-run'));
    this.env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, PATH: bin + delimiter + process.env.PATH };
  }

  read = (path) => readFileSync(join(this.folder, path), 'utf8');
  write = (path, text) => writeFiles(this.folder, { [path]: text });

  async type(line) {
    // Only a command whose output the tutorial shows may fail.
    expect(this.status, this.output).toBe(0);
    if (line.startsWith('cd ')) this.folder = join(this.folder, line.slice('cd '.length));
    else if (!line.startsWith('npm install')) {
      await new Promise((resolve) =>
        exec(line, { cwd: this.folder, env: this.env }, (error, stdout, stderr) =>
          resolve(Object.assign(this, { status: error?.code ?? 0, output: stdout + stderr })),
        ),
      );
    }
  }

  see(text) {
    for (const part of text.trim().split('\n\n'))
      expect(withoutTimesAndPorts(this.output)).toContain(withoutTimesAndPorts(part));
    this.status = 0;
  }

  /** `lead` is the paragraph before the block. */
  edit(lead, text) {
    const path = [...lead.matchAll(/`([\w/-]+\.(?:yaml|feature))`/g)].at(-1)[1];
    if (/It holds:/.test(lead)) expect(this.read(path)).toBe(text);
    else if (/^Add this/.test(lead)) this.write(path, this.read(path) + text);
    else if (/^Change the end/.test(lead))
      this.write(path, this.read(path).slice(0, this.read(path).lastIndexOf(text.split('\n')[0])) + text);
    else this.write(path, text);
  }
}

test('the tutorial can be followed, and shows what really happens', async () => {
  const ownSite = serve(0);
  await once(ownSite, 'listening');
  onTestFinished(() => void ownSite.close());
  const text = tutorial.replace('https://test.shop.example', `http://127.0.0.1:${ownSite.address().port}`);
  const reader = new Reader();
  for (const { 1: language, 2: block, 3: path, 4: from, 5: to, 6: folders, index } of text.matchAll(INSTRUCTION)) {
    if (language === 'sh') for (const line of block.trim().split('\n')) await reader.type(line);
    else if (language === 'text') reader.see(block);
    else if (language) reader.edit(text.slice(0, index).trim().split('\n\n').at(-1), block);
    else if (path) reader.write(path, reader.read(path).replace(from, to));
    else for (const [, name] of folders.matchAll(/`(\w+)`/g)) rmSync(join(reader.folder, name), { recursive: true });
  }
  expect(reader.read('pages/home.yaml')).toMatch(/^page: Home\nurl: \/\n/);
});

test('it installs the file that npm pack makes', () => {
  const { name, version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  expect(tutorial.match(/npm install.*/g)).toEqual([`npm install --global ./${name}-${version}.tgz`]);
});
