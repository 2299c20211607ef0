import { stripVTControlCharacters } from 'node:util';
import { UsageError } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import { OwnedProcess } from '../../system/owned-process.js';
import { within } from '../../system/time-limit.js';
import { LONGEST_STATEMENT } from '../limits.js';
import type { MigrationCommand } from '../settings.js';

const LINES_SHOWN = 30;

/** The tool keeps its own records, so it is run every time. */
export async function runMigrationCommand({ command, env }: MigrationCommand, root: string): Promise<void> {
  const process = new OwnedProcess(command, [], { cwd: root, env, shell: true });
  const late = { code: null, description: `had not ended after ${duration(LONGEST_STATEMENT)}` };
  const { code, description } = await within(LONGEST_STATEMENT, process.exited, () => late);
  await process.stop();
  if (code === 0) return;
  const lines = stripVTControlCharacters(process.output()).trim().split('\n').slice(-LINES_SHOWN);
  throw new UsageError(
    [`The command for the migrations ${description}: ${command}`, ...lines.map((line) => `  ${line}`)]
      .join('\n')
      .trimEnd(),
  );
}
