// Real applications for the benchmarks, each with data, on a throwaway MariaDB and a loopback port.
//
// Each gives { url, users: [{ name, password }], signIn(user), changeData(), stop() }. `signIn` gives steps that need no
// model. `changeData` adds, changes and removes records, as a day's work would.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { root } from '../scripts/set-up.js';

const jiti = createJiti(import.meta.url);
const { installMediaWiki } = await jiti.import('../examples/mediawiki/wiki/install.js');
const { startServer } = await jiti.import('../test/database/servers.ts');
const { freePort } = await jiti.import('../src/system/free-port.ts');
const { OwnedProcess } = await jiti.import('../src/system/owned-process.ts');
const { ownedFolder } = await jiti.import('../src/system/temporary-folder.ts');

const PASSWORD = 'a long way to the bench';

const SHOP = `
  CREATE TABLE customers (id INT PRIMARY KEY AUTO_INCREMENT, name VARCHAR(60) NOT NULL, email VARCHAR(80) UNIQUE,
    city VARCHAR(40), joined DATE);
  CREATE TABLE products (id INT PRIMARY KEY AUTO_INCREMENT, sku VARCHAR(12) UNIQUE, title VARCHAR(60),
    price DECIMAL(8,2), stock INT);
  CREATE TABLE orders (id INT PRIMARY KEY AUTO_INCREMENT, customer_id INT NOT NULL, placed DATETIME,
    status ENUM('open', 'paid', 'sent'), total DECIMAL(8,2), FOREIGN KEY (customer_id) REFERENCES customers (id));
  INSERT INTO customers (name, email, city, joined) VALUES ('Ada', 'ada@example.test', 'Leeds', '2024-01-05'),
    ('Bea', 'bea@example.test', 'York', '2024-02-11'), ('Cal', 'cal@example.test', 'Leeds', '2024-03-20');
  INSERT INTO products (sku, title, price, stock) VALUES ('LA-1', 'Lamp', 9.5, 4), ('BA-2', 'Backpack', 19.9, 0),
    ('TE-3', 'Tent', 120, 7), ('CO-4', 'Compass', 9.5, 12);
  INSERT INTO orders (customer_id, placed, status, total) VALUES (1, '2024-04-01 09:30', 'paid', 29.4),
    (1, '2024-04-03 14:00', 'open', 120), (2, '2024-04-04 08:15', 'paid', 9.5);`;

const SHOP_LATER = `
  DELETE FROM orders WHERE id = 1;
  UPDATE customers SET name = 'Ida', email = 'ida@example.test' WHERE id = 1;
  INSERT INTO customers (name, email, city, joined) VALUES ('Dee', 'dee@example.test', 'York', '2025-06-01');
  DELETE FROM products WHERE id = 1;
  INSERT INTO products (sku, title, price, stock) VALUES ('MA-5', 'Map', 4, 30), ('RO-6', 'Rope', 14, 2);
  INSERT INTO orders (customer_id, placed, status, total) VALUES (3, '2025-06-02 10:00', 'sent', 18),
    (3, '2025-06-03 11:00', 'sent', 18);
  CREATE TABLE coupons (code VARCHAR(12) PRIMARY KEY, percent INT);`;

export function startMediaWiki() {
  const folder = installMediaWiki();
  return withServers('mediawiki', async ({ server, scratch, port, serve }) => {
    const database = server.createDatabase();
    const { host, username, password } = new URL(database.url);
    const env = {
      ...process.env,
      MW_CONFIG_FILE: join(root, 'examples/mediawiki/wiki/LocalSettings.php'),
      PORT: String(port),
      WIKI_DATABASE: database.url,
      WIKI_SCRATCH: scratch,
    };
    const maintain = (script, args, options = { env }) =>
      execFileSync('php', [join(folder, `maintenance/${script}.php`), ...args], { encoding: 'utf8', ...options });
    const edit = (user, title, input, summary) => maintain('edit', ['-u', user, '-s', summary, title], { env, input });
    const access = [`--dbserver=${host}`, `--dbname=${database.name}`, `--dbuser=${username}`];
    const secrets = [`--dbpass=${decodeURIComponent(password)}`, `--pass=${PASSWORD}`];
    maintain('install', [...access, ...secrets, `--confpath=${scratch}`, 'Example wiki', 'Admin'], {});
    const users = ['Alice', 'Bob'].map((name) => ({ name, password: PASSWORD }));
    for (const { name } of users) maintain('createAndPromote', ['--sysop', '--bureaucrat', name, PASSWORD]);
    edit('Alice', 'Tea', 'Tea is a drink. [[Category:Drinks]]', 'Begin the page');
    edit('Bob', 'Tea', 'Tea is a hot drink, like [[Coffee]]. [[Category:Drinks]]', 'Say that it is hot');
    edit('Alice', 'Coffee', 'Coffee is a drink, like [[Tea]]. [[Category:Drinks]]', 'Describe coffee');
    edit('Bob', 'Cocoa', 'Cocoa is a sweet drink, unlike [[Tea]]. [[Category:Drinks]]', 'Describe cocoa');
    edit('Alice', 'Tea', 'Tea is a hot or cold drink, like [[Coffee]]. [[Category:Drinks]]', 'Allow iced tea');
    await serve(folder, env);
    return {
      users,
      signIn: ({ name, password } = users[0]) => [
        'I go to "/index.php?title=Special:UserLogin"',
        `I type "${name}" into the "Username" field`,
        `I type "${password}" into the "Password" field`,
        'I click the "Log in" button',
      ],
      changeData() {
        maintain('createAndPromote', ['Carol', PASSWORD]);
        edit('Carol', 'Juice', 'Juice is a cold drink, unlike [[Tea]]. [[Category:Drinks]]', 'Describe juice');
        edit('Carol', 'Tea', 'Tea is a drink made of leaves, unlike [[Juice]]. [[Category:Drinks]]', 'Name the leaves');
        maintain('deleteBatch', ['-u', 'Admin'], { env, input: 'Cocoa\n' });
      },
    };
  });
}

/** It also gives `database`, the name that its addresses need, as in `/?username=clerk&db=shop`. */
export function startAdminer() {
  const folder = installAdminer();
  return withServers('adminer', async ({ server, scratch, serve }) => {
    const users = ['clerk', 'keeper'].map((name) => ({ name, password: PASSWORD }));
    const accounts = users.map(
      ({ name }) => `CREATE USER ${name}@'%' IDENTIFIED BY '${PASSWORD}'; GRANT ALL ON *.* TO ${name}@'%';`,
    );
    const sql = (input) => server.database('mysql').asAdministrator(input);
    sql(`CREATE DATABASE shop; USE shop; ${SHOP} ${accounts.join(' ')}`);
    // The plugin stops Adminer from asking its makers for a newer version.
    const index = `<?php
      function adminer_object() {
        foreach (['plugin', 'version-noverify'] as $name) include_once getenv('ADMINER') . "/plugins/$name.php";
        return new AdminerPlugin([new AdminerVersionNoverify()]);
      }
      include getenv('ADMINER') . '/adminer.php';`;
    writeFileSync(join(scratch, 'index.php'), index);
    const settings = [`mysqli.default_socket=${server.socket}`, `session.save_path=${scratch}`, 'display_errors=0'];
    await serve(scratch, { ...process.env, ADMINER: folder, TMPDIR: scratch }, settings);
    return {
      users,
      database: 'shop',
      signIn: ({ name, password } = users[0]) => [
        'I go to "/"',
        `I type "${name}" into the "Username" field`,
        `I type "${password}" into the "Password" field`,
        'I click the "Login" button',
      ],
      changeData: () => void sql(`USE shop; ${SHOP_LATER}`),
    };
  });
}

/** Installing the package would also install Apache, and open it to the network. */
function installAdminer() {
  if (existsSync('/usr/share/adminer/adminer.php')) return '/usr/share/adminer';
  // It runs on the same PHP and MariaDB.
  installMediaWiki();
  const unpacked = join(root, 'node_modules/.cache/adminer');
  if (!existsSync(unpacked)) {
    const cwd = `${unpacked}-unfinished`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    execFileSync('apt-get', ['download', '-qq', 'adminer'], { cwd });
    execFileSync('dpkg-deb', ['--extract', readdirSync(cwd)[0], '.'], { cwd });
    renameSync(cwd, unpacked);
  }
  return join(unpacked, 'usr/share/adminer');
}

async function withServers(name, setUp) {
  const [server, scratch, port] = [await startServer('mariadb'), ownedFolder(name), await freePort()];
  let php;
  const stop = async () => {
    await php?.stop();
    await Promise.all([server.stop(), scratch.remove()]);
  };
  const serve = async (folder, env, settings = []) => {
    const args = ['-q', ...settings.flatMap((each) => ['-d', each]), '-S', `127.0.0.1:${port}`, '-t', folder];
    php = new OwnedProcess('php', args, { env: { ...env, PHP_CLI_SERVER_WORKERS: '4' } });
    if (!(await php.printed(/started/, 30_000))) throw new Error(`PHP did not start:\n${php.output()}`);
  };
  try {
    return { url: `http://127.0.0.1:${port}`, ...(await setUp({ server, scratch: scratch.path, port, serve })), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
