// What a run has seen of each picture. Every look has a record of its own, named by what was seen, so that workers and
// shards need not agree on anything, and their folders can be copied together.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { digest } from './names.js';
import { CANDIDATE_FOLDER, runFolder } from './run-folder.js';

const FORMAT_VERSION = 1;
const MATCHED = 'matched';
/** `<run>/<picture's folder>/<variant>.<digest of the picture, or "matched">.json` */
const RECORD = /^[^/]+\/([^/.]+)\/([^/.]+)\.([\da-f]{12}|matched)\.json$/;

/** Which picture is meant, and what was approved when the run looked. */
export interface PictureKey {
  name: string;
  folder: string;
  variant: string;
  baseline: string | null;
}

export interface Candidate extends PictureKey {
  /** When it was taken, in ISO form. */
  taken: string;
  /** The path of its files from the project's folder, without their endings. */
  stem: string;
  /** Left out where the page looked as approved. */
  digest?: string;
}

export function writeWhole(path: string, content: string | Buffer): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Without `picture`, notes that the page looked as approved. Gives the stem. */
export function saveCandidate(root: string, key: PictureKey, picture?: Buffer, difference?: Buffer): string {
  const stem = `${CANDIDATE_FOLDER}/${runFolder()}/${key.folder}/${key.variant}.${picture ? digest(picture) : MATCHED}`;
  if (existsSync(join(root, `${stem}.json`))) return stem;
  if (picture) writeWhole(join(root, `${stem}.png`), picture);
  if (difference) writeWhole(join(root, `${stem}.difference.png`), difference);
  const record = { version: FORMAT_VERSION, name: mask(key.name), baseline: key.baseline, taken: new Date() };
  writeWhole(join(root, `${stem}.json`), `${JSON.stringify(record, null, 2)}\n`);
  return stem;
}

export function removeCandidate(root: string, { stem }: Candidate): void {
  for (const ending of ['json', 'png', 'difference.png']) rmSync(join(root, `${stem}.${ending}`), { force: true });
}

export function readCandidates(root: string): Candidate[] {
  const all = join(root, CANDIDATE_FOLDER);
  const paths = existsSync(all) ? (readdirSync(all, { recursive: true }) as string[]) : [];
  return paths
    .map((path) => path.replaceAll('\\', '/'))
    .sort()
    .flatMap((path) => {
      const [, folder, variant, seen] = RECORD.exec(path) ?? [];
      if (!folder || !variant) return [];
      const stem = `${CANDIDATE_FOLDER}/${path.slice(0, -'.json'.length)}`;
      return {
        ...readRecord(root, `${stem}.json`),
        folder,
        variant,
        stem,
        digest: seen === MATCHED ? undefined : seen,
      };
    });
}

function readRecord(root: string, path: string): Pick<Candidate, 'name' | 'baseline' | 'taken'> {
  const damaged = new UsageError(`${path} is damaged. Run the scenarios again, and then approve.`);
  let record: Record<string, unknown>;
  try {
    record = { ...JSON.parse(readFileSync(join(root, path), 'utf8')) };
  } catch {
    throw damaged;
  }
  const { version, name, baseline, taken } = record;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new UsageError(`${path} was written by a later spec-run. Update this one, or run the scenarios again.`);
  if (version !== FORMAT_VERSION || typeof name !== 'string' || typeof taken !== 'string') throw damaged;
  return { name, taken, baseline: typeof baseline === 'string' ? baseline : null };
}
