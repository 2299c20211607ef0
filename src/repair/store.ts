// The files in .spec-run/. Each run writes one, at its end. Shards may run side by side, so each has its own.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { FORMAT_VERSION, type LastPass, parseRepairFile, type RepairFile, type RepairNotes } from './format.js';
import { holdsSecret, secretRemover } from './secrets.js';

export const STORE_FOLDER = '.spec-run';
export const MOST_PASSES = 2000;
const MOST_PROPOSALS = 500;
const FILE_NAME = /^locators(?:-\d+-of-(\d+))?\.json$/;

export interface StoredFile {
  /** From the project's root. */
  path: string;
  content: ReturnType<typeof parseRepairFile>;
}

export function readStore(root: string): StoredFile[] {
  const names = orElse(() => readdirSync(join(root, STORE_FOLDER)), []).filter((name) => FILE_NAME.test(name));
  return names.sort().flatMap((name): StoredFile[] => {
    const path = `${STORE_FOLDER}/${name}`;
    // Another shard may just have removed it.
    return orElse(() => [{ path, content: parseRepairFile(readFileSync(join(root, path), 'utf8')) }], []);
  });
}

export function readableIn(files: readonly StoredFile[]): RepairFile[] {
  return files.flatMap(({ content }) => (typeof content === 'string' ? [] : content));
}

/** The newest of each, and the newest first. */
export function lastPassesIn(files: readonly RepairFile[]): Map<string, LastPass> {
  const passes = new Map<string, LastPass>();
  const all = files.flatMap((file) => Object.entries(file.passes)).sort(([, a], [, b]) => b.at - a.at);
  for (const [key, pass] of all) if (!passes.has(key)) passes.set(key, pass);
  return passes;
}

export function newerStore(path: string): string {
  return `${path} was written by a newer spec-run. Update spec-run, or delete that file.`;
}

/** Adds what the run has found out, and drops the proposals of the run before. Gives warnings. */
export function saveRun(
  root: string,
  notes: readonly RepairNotes[],
  shard?: { index: number; count: number },
): string[] {
  const own = `${STORE_FOLDER}/locators${shard ? `-${shard.index}-of-${shard.count}` : ''}.json`;
  const isSibling = (path: string): boolean => !!shard && path !== own && path.endsWith(`-of-${shard.count}.json`);
  const files = readStore(root).filter(({ path }) => !isSibling(path));
  const newer = files.find(({ content }) => content === 'newer');
  if (newer) return [`${newerStore(newer.path)} Until then, no locator is remembered or can be repaired.`];
  const next = nextFile(readableIn(files), notes);
  if (files.length === 0 && Object.keys(next.passes).length + next.proposals.length === 0) return [];
  try {
    write(root, own, JSON.stringify(next));
    for (const { path } of files) if (path !== own) rmSync(join(root, path), { force: true });
  } catch (error) {
    // A project that is read-only runs as well as ever, so this matters only where something was proposed.
    return next.proposals.length > 0 ? [`The proposed locators could not be kept in ${own}: ${messageOf(error)}`] : [];
  }
  return files
    .filter(({ content }) => content === 'damaged')
    .map(({ path }) => `${path} was damaged, so what it held about elements is lost. It has been begun anew.`);
}

function nextFile(earlier: RepairFile[], notes: readonly RepairNotes[]): RepairFile {
  const at = Math.max(Date.now(), ...earlier.map((file) => file.at + 1));
  const withoutSecrets = secretRemover();
  const fresh = notes
    .flatMap(({ passes }) => Object.entries(passes))
    .map(([key, pass]) => [key, { ...withoutSecrets(pass), at }]);
  const latest: RepairFile = { version: FORMAT_VERSION, at, passes: Object.fromEntries(fresh), proposals: [] };
  const distinct = new Map(notes.flatMap(({ proposals }) => proposals).map((each) => [JSON.stringify(each), each]));
  const proposals = [...distinct.values()].flatMap((proposal) => {
    const locators = proposal.locators.filter((locator) => !holdsSecret(locator));
    const before = earlier
      .flatMap((file) => file.proposals)
      .filter(({ key, basis }) => key === proposal.key && basis === proposal.basis);
    // The shards of one split end at different times, but count as one run.
    const since = Math.min(
      at,
      ...before.map((each) => each.since),
      ...(before.length > 0 ? earlier.map((file) => file.at) : []),
    );
    return locators.length > 0 ? { ...proposal, locators, description: mask(proposal.description), since } : [];
  });
  const passes = Object.fromEntries([...lastPassesIn([latest, ...earlier])].slice(0, MOST_PASSES));
  return { ...latest, passes, proposals: proposals.slice(0, MOST_PROPOSALS) };
}

function write(root: string, path: string, text: string): void {
  const folder = join(root, STORE_FOLDER);
  // The folder keeps itself out of version control. Whoever deletes this file has chosen otherwise.
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, '.gitignore'), '*\n');
  }
  const temporary = join(root, `${path}.${process.pid}.tmp`);
  try {
    writeFileSync(temporary, text);
    renameSync(temporary, join(root, path));
  } finally {
    rmSync(temporary, { force: true });
  }
}

function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}
