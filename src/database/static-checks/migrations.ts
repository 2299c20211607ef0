import { resolve } from 'node:path';
import { quote, quoteAll } from '../../common/wording.js';
import type { DiagnosticCollector } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import { LIMITS } from '../../project/limits.js';
import { valueSource } from '../../project/yaml/positions.js';
import { engineOf } from '../dialects/engines.js';
import { migrationsIn, programsIn } from '../migrations/layouts.js';
import type { DatabaseShape } from '../settings.js';
import { readSqlFile } from '../sql/sql-file.js';

const USE_COMMAND = "To have the application's own tool run them, write: migrations: { command: ... }";

export function checkMigrations(written: DatabaseShape, folder: ProjectFolder, collector: DiagnosticCollector): void {
  const { migrations, url = '' } = written;
  if (typeof migrations !== 'string' || !folder.isFolder(migrations)) return;
  const [found, programs] = [migrationsIn(folder, migrations), programsIn(folder, migrations)];
  const source = valueSource(written, 'migrations');
  if (found.length === 0) {
    const fix =
      programs.length > 0
        ? USE_COMMAND
        : 'Give the folder that holds the *.sql files, or a folder with a migration.sql for each.';
    collector.error(source, `The folder ${quote(migrations)} holds no migration in SQL.`, fix);
  } else if (programs.length > 0) {
    collector.add({
      severity: 'warning',
      source,
      cause: `spec-run applies only SQL, and so leaves out ${quoteAll(programs, 3)}.`,
      fix: USE_COMMAND,
    });
  }
  const engine = engineOf(url);
  for (const { file } of found) {
    const path = resolve(folder.root, file);
    if (!folder.isFile(file) || folder.source.sizeOf(path) > LIMITS.fileBytes) continue;
    // Only a run knows which of them have been applied long ago, so here their mistakes stop nothing.
    const { diagnostics } = readSqlFile(file, folder.source.read(path), engine ?? 'postgres');
    // With the engine unknown, so are the spellings of its comments and texts.
    for (const each of diagnostics)
      if (engine || each.cause.includes('UTF-8')) collector.add({ ...each, severity: 'warning' });
  }
}
