import { writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { freePort } from '../../src/system/free-port.js';
import { OwnedProcess } from '../../src/system/owned-process.js';
import { ownedFolder } from '../../src/system/temporary-folder.js';
import { PASSWORD, program, run, unprivileged } from './programs.js';

/** A real pooler before one database, until the test ends. */
export async function startPgbouncer({ name, url }, mode) {
  const folder = ownedFolder('pgbouncer');
  const port = await freePort();
  writeFileSync(`${folder.path}/users`, `"${name}" "${PASSWORD}"\n`);
  writeFileSync(
    `${folder.path}/ini`,
    `[databases]\n${name} = host=127.0.0.1 port=${new URL(url).port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}
unix_socket_dir =\nauth_type = md5\nauth_file = ${folder.path}/users\npool_mode = ${mode}\n`,
  );
  const pooler = new OwnedProcess(program('pgbouncer'), [`${folder.path}/ini`], unprivileged(folder.path));
  onTestFinished(() => pooler.stop({ signal: 'SIGKILL' }).then(() => folder.remove()));
  if (!(await pooler.printed(/process up/, 60_000))) throw new Error(`PgBouncer did not start:\n${pooler.output()}`);
  const pooled = Object.assign(new URL(url), { port }).href;
  return {
    url: pooled,
    sql: (input) => run(['psql', '-X', '-q', '-At', '-v', 'ON_ERROR_STOP=1', pooled], { input }).trim(),
  };
}
