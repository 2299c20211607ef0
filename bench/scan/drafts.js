// How much of a scan's draft needs no edit, and whether it still holds for another user on another day.
//
// labels/ says of each entry "fine", or why it needs an edit, and of each collection which key it should have. The labels
// are model-labelled. An entry that has none, because the scan now drafts it differently, counts as needing an edit.
// `--keep FOLDER` keeps the projects, each with a list of its entries to label.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, parseAllDocuments, stringify } from 'yaml';
import { root } from '../../scripts/set-up.js';
import { flags } from '../figures.js';
import { SITES } from './sites.js';

const TARGET = 0.9;
const SETS = ['tuned', 'unseen'];
const options = flags({ sites: Object.keys(SITES).join(), keep: '' });

function specRun(cwd, ...args) {
  const run = spawnSync(process.execPath, [join(root, 'bin/spec-run.js'), ...args], { cwd, encoding: 'utf8' });
  if (run.status !== 0) throw new Error(`spec-run ${args.join(' ')}\n${run.stdout}${run.stderr}`);
  return run.stdout;
}

function modelFiles(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /^(pages|components).*\.yaml$/.test(path));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

function documentsIn(texts) {
  return texts.flatMap((text) => parseAllDocuments(text).map((document) => document.toJS()));
}

/** A line for each element. The use of a component is none, and neither is an element that is commented out. */
function entriesOf({ elements = {} }, within, item) {
  return Object.entries(elements).flatMap(([name, shape]) => {
    const { elements: inner, ...own } = typeof shape === 'string' ? { css: shape } : shape;
    const written = Object.entries({ ...own, ...(own.collection && { collection: item(own.collection) }) }).filter(
      ([key]) => key !== 'optional',
    );
    const line = `${within} > ${name} = ${written.map((pair) => pair.join(' ')).join(', ')}`;
    return [...(own.component ? [] : [line]), ...entriesOf({ elements: inner }, `${within} > ${name}`, item)];
  });
}

function judge(documents, labels = { entries: {}, keys: {} }) {
  const item = (name) => JSON.stringify(documents.find(({ collection }) => collection === name).item);
  const entries = documents.flatMap((each) => entriesOf(each, each.page ?? each.component ?? each.collection, item));
  const keys = new Map(documents.map(({ collection, key }) => [collection, [key].flat().join(', ')]));
  const natural = Object.entries(labels.keys).filter(([, key]) => key !== 'none');
  return {
    entries,
    fine: entries.filter((entry) => labels.entries[entry] === 'fine').length,
    unlabelled: entries.filter((entry) => !labels.entries[entry]).length,
    natural: natural.length,
    keyless: natural.filter(([name, key]) => keys.get(name) !== key).map(([name]) => name),
  };
}

/** The entries that are not optional, and that find nothing or too much. */
function lostEntries(folder, addresses, after) {
  const lines = specRun(folder, 'scan', '--update', ...addresses, ...after).split('\n');
  const lost = lines.filter((line) => / found (nothing|several|no items)/.test(line) && !line.endsWith('optional'));
  return [...new Set(lost.map((line) => line.trim().replace(/:\d+ /, ' ')))];
}

/** Opening a page checks its address and its title. */
function openEachPage(folder, signIn) {
  const pages = documentsIn([...modelFiles(folder).values()]).flatMap(({ page }) => page ?? []);
  const steps = [...signIn, ...pages.map((page) => `I open the "${page}" page`)].map((step) => `* ${step}`);
  mkdirSync(join(folder, 'features'), { recursive: true });
  writeFileSync(join(folder, 'features/open.feature'), ['Feature: Drafts', 'Scenario: They open', ...steps].join('\n'));
  specRun(folder);
}

function report(what, problems) {
  console.log(`  ${what}: ${problems.length}${problems.map((problem) => `\n    ${problem}`).join('')}`);
  if (problems.length > 0) process.exitCode = 1;
}

function measure(name, site, application, folder) {
  const file = join(root, `bench/scan/labels/${name}.yaml`);
  const labels = existsSync(file) ? parse(readFileSync(file, 'utf8')) : {};
  const signIn = (user) => application.signIn?.(application.users[user]) ?? [];
  const after = (user) => signIn(user).flatMap((step) => ['--after', step]);
  writeFileSync(
    join(folder, 'spec-run.yaml'),
    stringify({ baseUrl: application.url, app: application.app, timeout: '60s' }),
  );
  const listed = {};
  for (const set of SETS) {
    // The second scan finds the components of the first in the project, so no entry is counted twice.
    const before = modelFiles(folder);
    specRun(folder, 'scan', ...site[set], ...after(0), '--out', 'pages');
    const written = [...modelFiles(folder)].filter(([path]) => !before.has(path)).map(([, text]) => text);
    const { entries, fine, unlabelled, natural, keyless } = judge(documentsIn(written), labels[set]);
    const share = fine / entries.length;
    if (share < TARGET || keyless.length > 0) process.exitCode = 1;
    console.log(
      `${name}, ${site[set].length} ${set} pages: ${fine} of ${entries.length} entries need no edit, ` +
        `${(share * 100).toFixed(1)}% (${share < TARGET ? 'MISSES' : 'meets'} 90%), with ${unlabelled} unlabelled; ` +
        `${natural - keyless.length} of ${natural} natural keys${keyless.map((each) => `; not "${each}"`).join('')}`,
    );
    listed[set] = entries;
  }
  if (options.keep) {
    cpSync(folder, join(options.keep, name), { recursive: true });
    writeFileSync(join(options.keep, name, 'entries.json'), JSON.stringify(listed, null, 1));
  }
  specRun(folder, 'check');
  const [drafts, addresses] = [modelFiles(folder), SETS.flatMap((set) => site[set])];
  // A page may lack a part of a component that was drafted from other pages.
  const absent = lostEntries(folder, addresses, after(0));
  report(
    'entries that find nothing on the same day',
    absent.filter((line) => line.startsWith('pages')),
  );
  if (!application.changeData) return;
  application.changeData();
  // Adminer has the user in each address.
  const [first, second] = application.users.map((user) => `username=${user.name}`);
  for (const [path, text] of drafts)
    writeFileSync(
      join(folder, path),
      text.replace(/^url: .*/m, (line) => line.replace(first, second)),
    );
  openEachPage(folder, signIn(1));
  const later = addresses.map((address) => address.replace(first, second));
  report(
    'entries that find nothing for another user, on changed data',
    lostEntries(folder, later, after(1)).filter((line) => !absent.includes(line)),
  );
}

for (const name of options.sites.split(',')) {
  const application = await SITES[name].start();
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
  try {
    measure(name, SITES[name], application, folder);
  } finally {
    await application.stop();
    rmSync(folder, { recursive: true });
  }
}
