// Peak memory of a long run, as a ratio to a run a tenth as long. Linux only: it reads /proc.
// Usage, after a build: node bench/memory.js [--scenarios 2000] [--browser chrome]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { flags, verdict } from './figures.js';

const MOST = 1.5;
const PER_FEATURE = 20;
const { scenarios: long, browser } = flags({ scenarios: 2000, browser: 'chrome' });
const bin = fileURLToPath(new URL('../bin/spec-run.js', import.meta.url));

const PAGE = `<!doctype html><title>List</title><input id="name"><ul id="names"></ul>
<button onclick="names.appendChild(document.createElement('li')).textContent = document.querySelector('input').value">Add</button>`;

const MODEL = `page: List
url: /
elements: { name: input, add: button, names: { css: ul, collection: Names } }
---
collection: Names
item: li
key: name
elements: { name: { self: true } }
`;

const scenario = (number) => `  Scenario: Adding ${number}
    Given I open the "List" page
    When I type "Name ${number}" into "name"
    And I click "add"
    Then "names" should include "Name ${number}"
`;

function writeProject(count, port) {
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
  for (const name of ['pages', 'features']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'spec-run.yaml'), `baseUrl: http://127.0.0.1:${port}\n`);
  writeFileSync(join(folder, 'pages/list.yaml'), MODEL);
  for (let first = 0; first < count; first += PER_FEATURE) {
    const scenarios = Array.from({ length: Math.min(PER_FEATURE, count - first) }, (_, at) => scenario(first + at));
    writeFileSync(join(folder, `features/${first}.feature`), `Feature: From ${first}\n${scenarios.join('')}`);
  }
  return folder;
}

/** Proportional set size, in MB: pages that the browser's processes share are counted once. */
function addUp(pid, totals = { runner: 0, browser: 0 }) {
  try {
    const part = /spec-run\.js|dist\/worker\.js/.test(readFileSync(`/proc/${pid}/cmdline`, 'utf8'))
      ? 'runner'
      : 'browser';
    totals[part] += Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).map((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8'),
    );
    for (const child of children.join(' ').match(/\d+/g) ?? []) addUp(child, totals);
  } catch {
    // It ended while it was being measured.
  }
  return totals;
}

async function peaksOf(count, port) {
  const folder = writeProject(count, port);
  const child = spawn(process.execPath, [bin, '--browser', browser], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let tail = '';
  child.stdout.on('data', (text) => (tail = (tail + text).slice(-4000)));
  const peaks = { runner: 0, browser: 0 };
  const sampler = setInterval(() => {
    for (const [part, size] of Object.entries(addUp(child.pid))) peaks[part] = Math.max(peaks[part], size);
  }, 200);
  await once(child, 'close');
  clearInterval(sampler);
  rmSync(folder, { recursive: true });
  if (!tail.includes(`${count} passed, 0 failed`)) throw new Error(`The run of ${count} did not pass:\n${tail}`);
  console.log(/\d+ scenarios.*/.exec(tail)[0]);
  return peaks;
}

const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE));
await once(server.listen(0, '127.0.0.1'), 'listening');
const counts = [Math.ceil(Number(long) / 10), Number(long)];
const few = await peaksOf(counts[0], server.address().port);
const many = await peaksOf(counts[1], server.address().port);
server.close();

console.log(`\n| peak memory | ${counts[0]} scenarios | ${counts[1]} scenarios | ratio |\n| --- | --- | --- | --- |`);
for (const part of ['runner', 'browser']) {
  const ratio = many[part] / few[part];
  console.log(`| ${part} | ${few[part].toFixed(0)} MB | ${many[part].toFixed(0)} MB | ${verdict(ratio, MOST)} |`);
}
