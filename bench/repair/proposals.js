// Changes ids, classes, wrappers and labels on real pages, and removes elements. It then counts what the command
// proposes and `spec-run repair --yes` writes, with and without a remembered pass.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse, stringify } from 'yaml';
import { root } from '../../scripts/set-up.js';
import { flags, median, spread } from '../figures.js';
import { SITES } from './sites.js';

const options = flags({ seed: 2001, rounds: 2, entries: 8, sites: Object.keys(SITES).join(), show: 'no' });
const MODES = ['with a remembered pass', 'with none'];
const costs = [];
const beside = (name) => join(root, 'bench/repair', name);
const [{ text: script }] = buildSync({
  entryPoints: [beside('in-page.js')],
  bundle: true,
  write: false,
  globalName: 'bench',
  minify: true,
}).outputFiles;

const toYaml = ({ kind, value, name }) => ({ [kind]: value, name });
function fromYaml(written) {
  const [kind, value] = Object.entries(written).find(([key]) => key !== 'name' && key !== 'collection');
  return { kind, value, name: written.name };
}

function modelOf({ id, entries }) {
  const elementsOf = (all) =>
    Object.fromEntries(all.map(({ name, locator, list }) => [name, { ...toYaml(locator), collection: list && id }]));
  const { list } = entries.find((entry) => entry.list) ?? {};
  const collection = list ? [{ collection: id, item: toYaml(list.item), elements: elementsOf(list.inner) }] : [];
  return [{ page: id, elements: elementsOf(entries) }, ...collection]
    .map((document) => stringify(document))
    .join('---\n');
}

function locatorsIn(text, entries) {
  const [page, collection] = text.split('---\n').map((each) => parse(each));
  return entries.map(({ name, list }) => {
    const inList = { items: collection?.item, element: collection?.elements[list?.inner[0].name] };
    return fromYaml(inList[list?.breaks] ?? page.elements[name]);
  });
}

function checksOf({ id, entries }) {
  const targets = entries.map(({ name, list }) =>
    list ? `"${list.inner[0].name}" of item 1 in "${name}"` : `"${name}"`,
  );
  return [
    `I should be on the "${id}" page`,
    ...targets.map((target) => `${target} should be visible within 0.05 seconds`),
  ];
}

async function measure(name, folder) {
  const write = (path, text) => (
    mkdirSync(dirname(join(folder, path)), { recursive: true }),
    writeFileSync(join(folder, path), text)
  );
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const specRun = (...args) =>
    new Promise((resolve) => {
      const child = spawn(process.execPath, [join(root, 'bin/spec-run.js'), ...args], {
        cwd: folder,
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
      child.on('close', (status) => resolve({ status, output }));
    });
  const site = await SITES[name](folder);
  const rounds = site.addresses
    .flatMap((address) => Array(Number(options.rounds)).fill(address))
    .map((address, index) => ({ address, id: `round ${index}`, seed: 1000 * options.seed + index }));
  /** Opens each round's page, makes these calls in it, and gives their results. */
  const visitAll = async (callsOf, stepsOf = () => []) => {
    const steps = rounds.flatMap((round) => {
      write(`calls-${round.id}.json`, JSON.stringify(callsOf(round)));
      rmSync(join(folder, `result-${round.id}.json`), { force: true });
      return [`I go to "${round.address}"`, `the benchmark does "${round.id}"`, ...stepsOf(round)];
    });
    const lines = [...site.signIn, ...steps].map((step) => `    * ${step}\n`);
    write('features/all.feature', `Feature: Repair\n  @all-checks\n  Scenario: Every page\n${lines.join('')}`);
    const { output } = await specRun('--format', 'junit');
    try {
      return rounds.map(({ id }) => JSON.parse(read(`result-${id}.json`)));
    } catch {
      throw new Error(`The run on ${name} stopped early:\n${output.slice(-3000)}`);
    }
  };
  const writeModels = () =>
    rounds.forEach((round) => round.entries.length > 0 && write(`pages/${round.id}.yaml`, modelOf(round)));
  const checks = (round) => (round.entries.length > 0 ? checksOf(round) : []);
  const release = ({ seed, entries }) => ['release', seed, entries];
  try {
    if (site.settings) write('spec-run.yaml', site.settings);
    write('in-page.js', script);
    cpSync(beside('steps.js'), join(folder, 'steps/bench.js'));
    const drafts = await visitAll(({ seed }) => [['draft', seed, Number(options.entries)]]);
    rounds.forEach((round, index) => Object.assign(round, { entries: drafts[index][0], repaired: [] }));
    writeModels();
    costs.push(...(await visitAll(({ entries }) => [['timeRecords', entries]], checks)).flat(2));
    for (const mode of MODES) {
      if (mode === 'with none') rmSync(join(folder, '.spec-run'), { recursive: true });
      await visitAll((round) => [release(round)], checks);
      const { status, output } = await specRun('repair', '--yes');
      if (status > 1) throw new Error(output);
      for (const { id, entries, repaired } of rounds)
        repaired.push(entries.length > 0 ? locatorsIn(read(`pages/${id}.yaml`), entries) : []);
      writeModels();
    }
    const results = await visitAll((round) => [
      release(round),
      ...round.repaired.map((locators) => ['judge', locators]),
    ]);
    return results.flatMap(([, ...byMode], index) =>
      byMode.flatMap((cases, at) =>
        cases.map((each) => ({ ...each, site: name, address: rounds[index].address, mode: MODES[at] })),
      ),
    );
  } finally {
    await site.stop?.();
  }
}

function tally(cases) {
  const count = (all, verdict) => all.filter((each) => each.verdict === verdict).length;
  const [changed, removed] = [false, true].map((isRemoved) => cases.filter((each) => each.isRemoved === isRemoved));
  const [right, wrong, forRemoved] = [count(changed, 'right'), count(changed, 'wrong'), count(removed, 'wrong')];
  const share = (part) => `${part} (${((100 * part) / changed.length).toFixed(1)}%)`;
  return {
    meets: right >= 0.9 * changed.length && wrong < 0.02 * changed.length && forRemoved === 0,
    text: `${changed.length} broken: right ${share(right)}, wrong ${share(wrong)}; ${removed.length} removed: proposed ${forRemoved}`,
  };
}

const all = [];
for (const name of options.sites.split(',')) {
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
  // A change that left the old locator working, or that the page undid, is no case.
  const cases = await measure(name, folder).finally(() => rmSync(folder, { recursive: true, force: true }));
  all.push(...cases.filter(({ verdict }) => verdict !== 'void'));
}
console.log(
  `Recording an entry takes ${spread(costs.map(({ time }) => time))}, and ${median(costs.map(({ bytes }) => bytes))} bytes.`,
);
for (const mode of MODES) {
  const cases = all.filter((each) => each.mode === mode);
  const { meets, text } = tally(cases);
  console.log(`${mode}, seed ${options.seed}: ${text} (${meets ? 'meets' : 'MISSES'} 90%, 2% and 0)`);
  if (!meets && mode === MODES[0]) process.exitCode = 1;
  for (const key of ['site', 'cause'])
    for (const value of new Set(cases.map((each) => each[key])))
      console.log(`  ${value}: ${tally(cases.filter((each) => each[key] === value)).text}`);
  const missed = cases.filter(({ verdict, isRemoved }) => verdict !== (isRemoved ? 'none' : 'right'));
  for (const { verdict, address, name, how, locator, proposed } of options.show === 'yes' ? missed : [])
    console.log(
      `    ${verdict}: ${address} "${name}" ${JSON.stringify(toYaml(locator))} ${how} ${proposed ? JSON.stringify(toYaml(proposed)) : ''}`,
    );
}
