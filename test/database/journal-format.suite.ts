// A journal outlives the spec-run that wrote it. The stored ones are dumps of a database whose run was killed.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recover } from '../../src/database/recover.js';
import { Workspace } from '../../src/workspace/workspace.js';
import { scratchProject } from '../project.js';
import { rowsOf, settingsFile } from './harness.js';

export function journalFormatSuite(engine, server, { isMysql }) {
  const stored = () => {
    const dump = readFileSync(new URL(`journals/version-1.${engine}.sql`, import.meta.url), 'utf8');
    // MariaDB made it, in a mode that MySQL does not have.
    const database = server().createDatabase(isMysql ? dump.replaceAll('NO_AUTO_CREATE_USER,', '') : dump);
    const { settingsFor } = new Workspace({
      cwd: scratchProject({ 'spec-run.yaml': settingsFile(database) }),
    }).settings();
    return { ...database, restore: () => recover(settingsFor({ worker: 0, port: 1 }), false) };
  };

  test('a stored journal of version 1 is undone', async () => {
    const database = stored();
    expect(rowsOf(database, ['shelves', 'books'])).toEqual(['0|2|moved', '0|3|BASE', '1|3|2']);
    // The logs of the first release cannot be emptied there as they are.
    if (engine === 'postgres') database.asAdministrator('CREATE PUBLICATION everything FOR ALL TABLES');
    expect((await database.restore()).outcome).toBe('restored');
    expect(rowsOf(database, ['shelves', 'books'])).toEqual(['0|1|top', '0|2|bottom', '1|1|1', '1|2|2']);
    expect(database.sql(`INSERT INTO shelves (name) VALUES ('next'); SELECT * FROM shelves WHERE id > 2`)).toBe(
      '3|NEXT',
    );
    expect(database.dump()).not.toContain('spec_run');
  });

  test('a journal of a later version is left alone', async () => {
    const database = stored();
    database.sql(`UPDATE ${engine === 'postgres' ? 'spec_run_journal.' : ''}spec_run_journal SET version = 2`);
    const dump = database.dump();
    await expect(database.restore()).rejects.toThrow('has format 2, and this spec-run reads format 1');
    expect(database.dump()).toBe(dump);
  });
}
