// Installs the programs that the tests need and that are not there yet: Debian's packages, and MySQL.
import { createJiti } from 'jiti';
import { CONDA_CLIENTS, installMysql } from './mysql-server.js';
import { hasDebianPackage } from './set-up.js';

const NEEDED = {
  chromium: 'Chromium',
  'chromium-driver': "Chromium's WebDriver",
  'chromium-headless-shell': 'the quicker Chromium without a window',
  'firefox-esr': 'Firefox',
  'webkit2gtk-driver': 'WebKit and its WebDriver',
  xvfb: 'a screen for browsers that need one',
  xauth: 'access to that screen',
  'fonts-liberation': 'fonts, without which pages have no text to click',
  'mariadb-server': 'a MariaDB server, and the clients for MySQL too',
  postgresql: 'a PostgreSQL server',
  pgbouncer: 'a connection pooler for it',
  sqlite3: "SQLite's own dump",
  'default-jre-headless': 'Java, for Selenium Grid',
  openssl: 'a certificate for a server with HTTPS',
  neovim: 'a real editor, for the language server',
  git: 'installing the package from a repository',
};

const jiti = createJiti(import.meta.url);
const { findProgram } = await jiti.import('../src/system/find-program.ts');

function isInstalled(name) {
  if (name === 'default-jre-headless' && findProgram('java')) return true;
  return hasDebianPackage(name);
}

function list(names) {
  return names.map((name) => `\n  ${name}: ${NEEDED[name]}`).join('');
}

if (findProgram('dpkg-query')) {
  const missing = Object.keys(NEEDED).filter((name) => !isInstalled(name));
  if (missing.length > 0) {
    console.log(`The tests need these system packages:${list(missing)}`);
    const { installPackages } = await jiti.import('../src/system/packages.ts');
    try {
      installPackages({ 'apt-get': missing });
    } catch (error) {
      console.error(error.message);
      process.exit(1);
    }
  }
} else {
  console.log(`This is not Debian, so nothing is installed. The tests fail without:${list(Object.keys(NEEDED))}`);
}

installMysql(findProgram(...CONDA_CLIENTS));
