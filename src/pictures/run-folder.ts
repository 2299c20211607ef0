// Where a run leaves its pictures for `spec-run approve`. Every run loads this file, so it imports next to nothing.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const CANDIDATE_FOLDER = 'reports/pictures';

/** Worker processes inherit it. */
const SHARD_VARIABLE = 'SPEC_RUN_SHARD';
const WHOLE_RUN = 'last-run';

export function announceShard(shard?: { index: number; count: number }): void {
  if (shard) process.env[SHARD_VARIABLE] = `${shard.index}-of-${shard.count}`;
  else delete process.env[SHARD_VARIABLE];
}

/** Shards may run side by side in one project, so each has a folder of its own. */
export function runFolder(): string {
  const shard = process.env[SHARD_VARIABLE];
  return shard ? `shard-${shard}` : WHOLE_RUN;
}

/** Is called as a run begins. It keeps only what the other shards of the same split have left. */
export function discardCandidates(root: string): void {
  const own = runFolder();
  const countOf = (folder: string): string | undefined => /-of-(\d+)$/.exec(folder)?.[1];
  try {
    for (const folder of readdirSync(join(root, CANDIDATE_FOLDER))) {
      const isOurs = folder === WHOLE_RUN || /^shard-\d+-of-\d+$/.test(folder);
      const isOtherShard = folder !== own && own !== WHOLE_RUN && countOf(folder) === countOf(own);
      if (isOurs && !isOtherShard) rmSync(join(root, CANDIDATE_FOLDER, folder), { recursive: true, force: true });
    }
  } catch {
    // There are none, or writing the reports says what is wrong with the folder.
  }
}
