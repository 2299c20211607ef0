// One set of tests, run on each real engine.
import { afterAll, beforeAll } from 'vitest';
import { checksSuite } from './checks.suite.js';
import { commandSuite } from './command.suite.js';
import { deploymentsSuite } from './deployments.suite.js';
import { isolationSuite } from './isolation.suite.js';
import { journalFormatSuite } from './journal-format.suite.js';
import { migrationsSuite } from './migrations.suite.js';
import { randomSuite } from './random.suite.js';
import { rollbackSuite } from './rollback.suite.js';
import { seedingSuite } from './seeding.suite.js';
import { startServer } from './servers.js';
import { severalSuite } from './several.suite.js';
import { shopSuite } from './shop.suite.js';
import { typesSuite } from './types.suite.js';
import { wideSuite } from './wide.suite.js';

const QUICK = [rollbackSuite, typesSuite, migrationsSuite, deploymentsSuite, wideSuite];
const OTHERS = [
  randomSuite,
  seedingSuite,
  checksSuite,
  isolationSuite,
  severalSuite,
  commandSuite,
  journalFormatSuite,
  shopSuite,
];

/** MySQL takes MariaDB's SQL. It shares nearly all code with it, so only `npm run test:all` gives it every suite. */
export function testEngine(engine) {
  let server;
  beforeAll(async () => {
    server = await startServer(engine);
  });
  afterAll(() => server?.stop());
  const isMysql = engine === 'mysql';
  for (const suite of isMysql && !process.env.ALL_TESTS ? QUICK : [...QUICK, ...OTHERS])
    suite(isMysql ? 'mariadb' : engine, () => server, { isMysql });
}
