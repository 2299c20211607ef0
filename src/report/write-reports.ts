import { createWriteStream, lstatSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { messageOf } from '../common/errors.js';
import { FORMATS, STANDARD_OUTPUT, type Report } from './formats.js';
import type { Results } from './results.js';

export interface WrittenReport extends Report {
  /** Why it is not where it was meant to be. */
  problem?: string;
}

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where its folder should be',
  EEXIST: 'a file stands where its folder should be',
};

/** A run that is killed must not leave the last run's report to be taken for its own. */
export function removeOldReports(reports: readonly Report[]): void {
  for (const { path } of reports) {
    try {
      if (path !== STANDARD_OUTPUT && lstatSync(path).isFile()) rmSync(path);
    } catch {
      // There is none, or writing the new one will say what is wrong.
    }
  }
}

/** A report that cannot be written to its place goes to a temporary folder, so that no result is lost. */
export async function writeReports(results: Results, reports: readonly Report[]): Promise<WrittenReport[]> {
  const written: WrittenReport[] = [];
  let refuge: string | undefined;
  for (const report of reports) {
    try {
      written.push(await write(results, report));
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (!syscall) throw error;
      refuge ??= mkdtempSync(join(tmpdir(), 'spec-run-reports-'));
      const moved = await write(results, { ...report, path: join(refuge, basename(report.path)) });
      const reason = REASONS[code ?? ''] ?? messageOf(error);
      written.push({ ...moved, problem: `${report.path} cannot be written: ${reason}.` });
    }
  }
  return written;
}

async function write(results: Results, report: Report): Promise<Report> {
  const formatter = await FORMATS[report.format].load();
  const toFile = report.path !== STANDARD_OUTPUT;
  if (toFile) mkdirSync(dirname(report.path), { recursive: true });
  const target = toFile ? createWriteStream(report.path) : process.stdout;
  await pipeline(inBlocks(formatter(results.messages())), target, { end: toFile });
  return report;
}

async function* inBlocks(pieces: Iterable<string> | AsyncIterable<string>): AsyncGenerator<string> {
  let block = '';
  for await (const piece of pieces) {
    if ((block += piece).length < 2 ** 16) continue;
    yield block;
    block = '';
  }
  yield block;
}
