// Copies of the specs and of the shop, served through the proxy. The tests and the benchmark both use them.
import { cpSync, readFileSync, rmSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

export const PROXY = beside('proxy.js');

function edit(file, pattern, replacement) {
  const text = readFileSync(file, 'utf8');
  if (text.replace(pattern, replacement) === text) throw new Error(`${file} has no ${pattern}`);
  writeFileSync(file, text.replace(pattern, replacement));
}

/** `project` is "specs" or "examples/shop". With no seed, nothing is delayed. */
export function copyProject(project, folder, { seed, settings = '' } = {}) {
  // What a run in place has left is no part of it.
  cpSync(beside(`../../${project}`), folder, { recursive: true, filter: (path) => !/reports$|\.db($|-)/.test(path) });
  symlinkSync(beside('../../node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const file = join(folder, 'spec-run.yaml');
  if (seed !== undefined) edit(file, 'command: node ', () => `command: node ${JSON.stringify(PROXY)} ${seed} `);
  writeFileSync(file, `${readFileSync(file, 'utf8')}\n${settings}\n`);
}

/** Gives the shop's copy its faults, and two features: `healthy` with them turned off, and `faulty`. */
export function plantFaults(folder) {
  cpSync(beside('faults.js'), join(folder, 'app/faults.js'));
  const server = join(folder, 'app/server.js');
  edit(server, 'await answer(request, url)', 'await withFault(request, url, answer)');
  edit(server, 'import', "import { withFault } from './faults.js';\nimport");
  rmSync(join(folder, 'features'), { recursive: true });
  mkdirSync(join(folder, 'features'));
  const healthy = readFileSync(beside('faults.feature'), 'utf8');
  writeFileSync(join(folder, 'features/healthy.feature'), healthy);
  writeFileSync(
    join(folder, 'features/faulty.feature'),
    healthy.replace(/Scenario: (.*)/g, '$&\n    Given I go to "/fault/$1"'),
  );
}

/** From the JSON report: each scenario, and whether its verdict is wrong. One that fails too early is wrong too. */
export function verdictsIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'reports/report.json'), 'utf8')).flatMap(({ uri, elements }) =>
    elements.map(({ name, steps }) => {
      const failed = steps.find(({ result }) => result.status !== 'passed');
      const mustFail = uri.endsWith('faulty.feature');
      const isWrong = mustFail ? failed !== steps.findLast(({ hidden }) => !hidden) : failed !== undefined;
      return { name, mustFail, isWrong, message: failed?.result.error_message };
    }),
  );
}
