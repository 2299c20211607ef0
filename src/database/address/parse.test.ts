import { expect, test } from 'vitest';
import { join } from 'node:path';
import { scratchProject } from '../../../test/project.js';
import { mask } from '../../common/secrets.js';
import { parseAddress } from './parse.js';

test('an address is shown without its password, which is masked from then on', () => {
  expect(parseAddress('postgresql://ann:s3%2Fcret@db:5432/my%20shop', '/')).toMatchObject({
    engine: 'postgres',
    name: 'my shop',
    shown: 'postgresql://ann@db:5432/my shop',
  });
  expect(mask('s3/cret s3%2Fcret')).not.toContain('cret');
});

test.each([
  'mysql://ann:hun#ter2@db/shop',
  'mysql://ann:12/hunter2@db/shop',
  'oracle://ann:hunter2@db/shop',
  'mysql://ann:hunter2@db',
  'sqlite::memory:',
])('%s is refused, and not repeated', (url) => {
  expect(() => parseAddress(url, '/')).toThrow(/^(names|cannot|does not|needs)(?!.*ter2)/);
});

test.each([
  ['jdbc:postgresql://db/shop?user=ann&currentSchema=App,"B"', { host: 'db', user: 'ann', schemas: ['"app"', '"B"'] }],
  ['postgresql://db/shop?schema=a"; b&connection_limit=5', { schemas: ['"a""; b"'] }],
  ['postgresql+pg8000://ann@/shop?unix_sock=/run/pg/.s.PGSQL.5433', { socket: '/run/pg', port: 5433 }],
  ['postgres://%2Frun%2Fpg/shop', { socket: '/run/pg' }],
  ['postgres://ann:p@ss@[::1]:5/shop', { host: '::1', port: 5, password: 'p@ss' }],
  ['mysql://ann@tcp(db:3307)/shop?parseTime=true', { host: 'db', port: 3307 }],
  ['mysql://ann@unix(/run/my.sock)/shop', { socket: '/run/my.sock' }],
  ['mysql://localhost/shop?socket=(/run/my.sock)', { socket: '/run/my.sock' }],
])('%s is read', (url, server) => {
  expect(parseAddress(url, '/')).toMatchObject({ name: 'shop', server, unknown: [] });
});

test.each(
  Object.entries({
    'ssl-mode=REQUIRED': 'require',
    'sslMode=VERIFY_IDENTITY': 'verify-full',
    'ssl_mode=verify_ca': 'verify-ca',
    'useSSL=true': 'require',
    'useSSL=false&requireSSL=true': 'require',
    'useSSL=true&verifyServerCertificate=true': 'verify-ca',
    'tls=true': 'verify-full',
    'tls=skip-verify': 'require',
    'ssl=no-verify': 'require',
    'ssl=false': 'disable',
    'ssl={"rejectUnauthorized":true}': 'verify-ca',
    'sslaccept=strict': 'verify-full',
    'sslcert=ca.pem&sslaccept=accept_invalid_certs': 'require',
    'ssl_ca=ca.pem': 'verify-ca',
  }),
)('%s means %s', (query, mode) => {
  expect(parseAddress(`mysql://db/shop?${query}`, '/').server.tls.mode).toBe(mode);
});

test.each([
  ['postgres://db/shop?sslmode=requier', 'sslmode=requier'],
  ['postgres://db/shop?shcema=app', 'Did you mean "schema"?'],
  ['postgres://db/shop?sslidentity=a.p12', '"sslidentity"'],
  ['postgres://db/shop?gssencmode=require', 'gssencmode=require'],
  ['postgres://a:1,b:2/shop', 'several hosts'],
  ['mysql://db/shop?schema=other', '"schema"'],
  ['file:a.db?mode=memory', 'needs a file'],
])('%s is refused by name', (url, message) => {
  expect(() => parseAddress(url, '/')).toThrow(message);
});

test("a file is found where each tool's spelling has it", () => {
  const root = scratchProject({ 'prisma/schema.prisma': '', 'instance-of-the-app/note': '' });
  const files = {
    'sqlite:a.db?mode=rwc': 'a.db',
    'jdbc:sqlite:a.db': 'a.db',
    'sqlite:///a.db': 'a.db',
    'sqlite:///./a.db': 'a.db',
    'sqlite:///instance-of-the-app/a.db': 'instance-of-the-app/a.db',
    'sqlite+aiosqlite:///tmp/a.db': 'tmp/a.db',
    [`sqlite://${root}/new/a.db`]: 'new/a.db',
    [`sqlite:///${root}/a.db`]: 'a.db',
    'file:./dev.db': 'prisma/dev.db',
  };
  for (const [url, file] of Object.entries(files)) expect(parseAddress(url, root).name, url).toBe(join(root, file));
});
