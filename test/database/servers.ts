// Throwaway database servers. It needs no test runner, so benchmarks use it too.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { mysqlHome } from '../../scripts/mysql-server.js';
import { freePort } from '../../src/system/free-port.js';
import { OwnedProcess } from '../../src/system/owned-process.js';
import { ownedFolder } from '../../src/system/temporary-folder.js';
import { databaseWith, isRoot, makeCertificate, PASSWORD, program, run, unprivileged } from './programs.js';

export const ENGINES = ['sqlite', 'mariadb', 'postgres'];
function sqliteServer(folder) {
  return {
    database(name) {
      const file = join(folder, `${name}.db`);
      const client = ['sqlite3', '-bail', '-cmd', '.timeout 60000', '-cmd', 'PRAGMA foreign_keys = ON', file];
      return {
        file,
        ...databaseWith({
          url: `sqlite:${file}`,
          client,
          keepGoing: ['-cmd', '.bail off'],
          dump: () => run(['sqlite3', file, '.dump']),
        }),
      };
    },
    create: (name) => run(['sqlite3', join(folder, `${name}.db`), 'VACUUM']),
    names: () => readdirSync(folder),
  };
}

function mariadbServer(folder, port) {
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    // A server that starts deletes the temporary tables in its folder, those of another server too.
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=64M',
    ...(isRoot ? ['--user=root'] : []),
  ];
  run([
    'mariadb-install-db',
    ...common,
    '--auth-root-authentication-method=normal',
    '--skip-test-db',
    '--innodb-flush-log-at-trx-commit=0',
  ]);
  const listening = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`, '--skip-name-resolve'];
  // Commits survive the server's death, though not the machine's.
  const quick = ['--innodb-flush-log-at-trx-commit=2', '--innodb-buffer-pool-size=512M', '--debug-no-sync'];
  const { certificate, key } = makeCertificate(folder);
  const tls = [`--ssl-cert=${certificate}`, `--ssl-key=${key}`];
  return {
    launch: () =>
      new OwnedProcess(program('mariadbd'), [
        ...common,
        ...listening,
        ...quick,
        ...tls,
        '--character-set-server=utf8mb4',
      ]),
    certificate,
    ...mysqlClients(folder, port),
  };
}

/** Set up as hosted ones are: with a binary log and GTIDs. */
function mysqlServer(folder, port) {
  const home = mysqlHome();
  const { certificate, key } = makeCertificate(folder);
  const common = [
    '--no-defaults',
    `--basedir=${home}`,
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    `--ssl-cert=${certificate}`,
    `--ssl-key=${key}`,
    '--skip-mysqlx',
    '--secure-file-priv=NULL',
    '--innodb-flush-log-at-trx-commit=2',
    '--innodb-flush-method=nosync',
    '--innodb-doublewrite=OFF',
    '--skip-performance-schema',
    ...(isRoot ? ['--user=root'] : []),
  ];
  run([`${home}/bin/mysqld`, ...common, '--initialize-insecure']);
  const listening = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`];
  const logging = ['--log-bin=log', '--sync-binlog=0', '--server-id=1', '--log-bin-trust-function-creators'];
  const gtids = ['--gtid-mode=ON', '--enforce-gtid-consistency=ON'];
  return {
    launch: () =>
      new OwnedProcess(`${home}/bin/mysqld`, [
        ...common,
        ...listening,
        ...logging,
        ...gtids,
        '--character-set-server=utf8mb4',
      ]),
    certificate,
    ...mysqlClients(folder, port),
  };
}

/** mariadb-dump lists MySQL's triggers by their age, which tells nothing of what they do. */
function inFiringOrder(dump, query) {
  const triggers = /(?:^\/\*!50003 SET @saved_cs_client [^]*?^\/\*!50003 SET collation_connection += @saved.*\n)+/gm;
  if (!dump.includes('/*!50003 TRIGGER ')) return dump;
  const names = query(`SELECT trigger_name FROM information_schema.triggers WHERE trigger_schema = DATABASE()
    ORDER BY event_manipulation, action_timing, action_order`).split('\n');
  const place = (text) => names.indexOf(/TRIGGER [`"]?(\w+)/.exec(text)?.[1]);
  return dump.replace(triggers, (all) =>
    all
      .split(/^(?=\/\*!50003 SET @saved_cs_client )/m)
      .sort((a, b) => place(a) - place(b))
      .join(''),
  );
}

/** MariaDB's clients serve for MySQL too. */
function mysqlClients(folder, port) {
  const local = ['--no-defaults', `--socket=${folder}/socket`, '--user=root', '--default-character-set=utf8mb4'];
  const administer = (input, ...name) => run(['mariadb', ...local, '-N', ...name], { input });
  const owner = (name) => [
    '--no-defaults',
    '-h127.0.0.1',
    `-P${port}`,
    `-u${name}`,
    `-p${PASSWORD}`,
    '--default-character-set=utf8mb4',
  ];
  return {
    ready: /ready for connections/,
    socket: `${folder}/socket`,
    create: (name, { mayCreateMore }) =>
      administer(`CREATE DATABASE ${name}; CREATE USER ${name}@'%' IDENTIFIED BY '${PASSWORD}';
        GRANT ALL ON \`${name}${mayCreateMore ? '%' : ''}\`.* TO ${name}@'%'`),
    names: () => administer('SHOW DATABASES').trim().split('\n'),
    database: (name, account = name) =>
      databaseWith({
        url: `mysql://${account}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`,
        client: ['mariadb', ...owner(account), '-N', '--unbuffered', name],
        keepGoing: ['--force'],
        dump: () =>
          inFiringOrder(run(['mariadb-dump', ...local, '--skip-comments', '--hex-blob', '--routines', name]), (input) =>
            administer(input, name),
          ),
        asAdministrator: (input) => administer(input, name),
      }),
  };
}

function postgresServer(folder, port) {
  const user = unprivileged(folder);
  const { certificate, key } = makeCertificate(folder, user);
  run(
    [
      'initdb',
      '-D',
      `${folder}/data`,
      '-U',
      'postgres',
      '--auth-local=trust',
      '--auth-host=md5',
      '-E',
      'UTF8',
      '--locale=C',
      '--no-sync',
    ],
    user,
  );
  const psql = ['psql', '-X', '-q', '-At', '-v', 'ON_ERROR_STOP=1', '-p', `${port}`];
  const administer = (input, name = 'postgres') => run([...psql, '-h', folder, '-U', 'postgres', name], { input });
  const settings = [
    'listen_addresses=127.0.0.1',
    `port=${port}`,
    `unix_socket_directories=${folder}`,
    'fsync=off',
    'lc_messages=C',
    'password_encryption=md5',
    'ssl=on',
    `ssl_cert_file=${certificate}`,
    `ssl_key_file=${key}`,
  ];
  return {
    launch: () =>
      new OwnedProcess(
        program('postgres'),
        ['-D', `${folder}/data`, ...settings.flatMap((each) => ['-c', each])],
        user,
      ),
    ready: /ready to accept connections/,
    stopSignal: 'SIGQUIT',
    certificate,
    socket: folder,
    create: (name, { mayCreateMore }) =>
      administer(
        `CREATE ROLE ${name} LOGIN ${mayCreateMore ? 'CREATEDB' : ''} PASSWORD '${PASSWORD}'; CREATE DATABASE ${name} OWNER ${name}`,
      ),
    names: () => administer('SELECT datname FROM pg_database').trim().split('\n'),
    database: (name, account = name) =>
      databaseWith({
        url: `postgres://${account}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`,
        client: [...psql, '-h', '127.0.0.1', '-U', account, '-d', name],
        keepGoing: ['-v', 'ON_ERROR_STOP=0'],
        // The key in its \restrict lines is random.
        dump: () =>
          run(['pg_dump', '-h', folder, '-p', `${port}`, '-U', 'postgres', name]).replace(/^\\(un)?restrict .*/gm, ''),
        asAdministrator: (input) => administer(input, name),
      }),
  };
}

/** A server of one of the ENGINES, or of `mysql`, in a temporary folder and on a free loopback port. */
export async function startServer(engine) {
  const folder = ownedFolder(engine);
  const server = { sqlite: sqliteServer, mariadb: mariadbServer, mysql: mysqlServer, postgres: postgresServer }[engine](
    folder.path,
    await freePort(),
  );
  let running;
  let count = 0;
  const start = async () => {
    running = server.launch?.();
    if (running && !(await running.printed(server.ready, 120_000)))
      throw new Error(`${engine} did not start:\n${running.output()}`);
  };
  /** Ends the server at once, as a crash would. */
  const crash = () => running?.stop({ signal: server.stopSignal ?? 'SIGKILL' });
  await start();
  return {
    engine,
    start,
    crash,
    stop: async () => (await crash(), folder.remove()),
    names: server.names,
    certificate: server.certificate,
    socket: server.socket,
    database: server.database,
    /** A new database, and an ordinary account that owns it and nothing else. */
    createDatabase(schema = '', options = {}) {
      const name = `shop${++count}x`;
      server.create(name, options);
      const database = { name, ...server.database(name) };
      if (schema) database.sql(schema);
      return database;
    },
  };
}
