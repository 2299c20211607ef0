// MySQL's server for the tests. Debian has only MariaDB, so it comes from conda-forge.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './set-up.js';

const VERSION = '8.4';
const HOME = join(root, 'node_modules/.cache', `mysql-${VERSION}`);
/** Is written last, so an install that was cut short is made anew. */
const INSTALLED = join(HOME, 'installed');

export const CONDA_CLIENTS = ['micromamba', 'mamba', 'conda'];

const MISSING = `MySQL ${VERSION} is not installed, and its tests fail without it. npm test installs it from conda-forge, \
once one of these is on PATH: ${CONDA_CLIENTS.join(', ')}.`;

export function mysqlHome() {
  if (!existsSync(INSTALLED)) throw new Error(MISSING);
  return HOME;
}

/** `client` is one of the CONDA_CLIENTS. A failure is only told, since most tests do without MySQL. */
export function installMysql(client) {
  if (existsSync(INSTALLED)) return;
  if (!client) return console.error(MISSING);
  console.log(`Installing MySQL ${VERSION} from conda-forge into ${HOME}`);
  rmSync(HOME, { recursive: true, force: true });
  const source = ['--override-channels', '--channel', 'conda-forge', `mysql-server=${VERSION}`];
  const { status } = spawnSync(client, ['create', '--yes', '--quiet', '--prefix', HOME, ...source], {
    stdio: 'inherit',
  });
  if (status === 0) writeFileSync(INSTALLED, '');
  else console.error(`${client} could not install MySQL ${VERSION}, so its tests will fail.`);
}
