// The engines' own programs.
import { spawn, spawnSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { findProgram } from '../../src/system/find-program.js';

export const PASSWORD = 'p@ss/w0rd-Zq7';

export const isRoot = process.getuid?.() === 0;

export function program(name) {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql').sort((a, b) => b - a) : [];
  const found = findProgram(
    ...versions.map((version) => `/usr/lib/postgresql/${version}/bin/${name}`),
    name,
    `/usr/sbin/${name}`,
  );
  if (!found) throw new Error(`${name} is not installed. On Debian, npm test installs it.`);
  return found;
}

export function run([name, ...args], options = {}) {
  const env = {
    ...process.env,
    PGPASSWORD: PASSWORD,
    PGCLIENTENCODING: 'UTF8',
    PGSSLMODE: 'disable',
    PGGSSENCMODE: 'disable',
  };
  const { status, stdout, stderr, error } = spawnSync(program(name), args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env,
    ...options,
  });
  if (status !== 0 && !options.mayFail) throw new Error(`${name} failed: ${stderr || error}`);
  return stdout;
}

/** One database, reached by its owner through the engine's own programs. */
export function databaseWith({ url, client, keepGoing, dump, asAdministrator }) {
  return {
    url,
    /** Gives what the client prints: a line a row, with `|` between the values. */
    sql: (input) => run(client, { input }).replaceAll('\t', '|').trim(),
    /** Goes on after statements that fail. */
    trySql: (input) => void run([...client, ...keepGoing], { input, mayFail: true }),
    asAdministrator,
    dump,
    /** A connection that stays open, as an application's does. `send` resolves once its SQL has run. */
    connect() {
      const env = { ...process.env, PGPASSWORD: PASSWORD };
      const child = spawn(program(client[0]), client.slice(1), { env, stdio: ['pipe', 'pipe', 'ignore'] });
      const closed = new Promise((resolve) => child.once('close', resolve));
      let printed = '';
      let sent = 0;
      let onPrint = () => {};
      child.stdout.setEncoding('utf8').on('data', (text) => onPrint((printed += text)));
      const send = (sql) =>
        new Promise((resolve, reject) => {
          const mark = `done ${++sent}`;
          onPrint = () => printed.includes(mark) && resolve(printed.replaceAll(/done \d+\n/g, '').trim());
          void closed.then(() => reject(new Error(`The client ended at: ${sql}`)));
          child.stdin.write(`${sql};\nSELECT '${mark}';\n`);
        });
      return { send, close: () => (child.stdin.end(), closed) };
    },
  };
}

/** PostgreSQL and PgBouncer refuse to run as root. Gives the options for their processes. */
export function unprivileged(folder) {
  const idOf = (flag) => Number(spawnSync('id', [flag, 'nobody']).stdout);
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g'), cwd: folder } : {};
  if (isRoot) chownSync(folder, user.uid, user.gid);
  return user;
}

/** One that its own key has signed, for 127.0.0.1 alone. */
export function makeCertificate(folder, user = {}) {
  const [certificate, key] = [`${folder}/server.crt`, `${folder}/server.key`];
  const subject = ['-subj', '/CN=tests', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const kind = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1'];
  run(['openssl', 'req', '-x509', '-nodes', ...kind, ...subject, '-keyout', key, '-out', certificate], user);
  return { certificate, key };
}
