// Servers as teams set them up, and addresses as other tools spell them.
import { describe, expect, onTestFinished, test } from 'vitest';
import { openWorker, spell } from './harness.js';
import { mysqlDeployments } from './mysql-deployments.js';
import { postgresDeployments } from './postgres-deployments.js';
import { PASSWORD } from './programs.js';

const CIPHER = {
  mariadb: `SHOW STATUS LIKE 'Ssl_version'`,
  postgres: `SELECT coalesce(version, '') AS "Value" FROM pg_stat_ssl WHERE pid = pg_backend_pid()`,
};

export function deploymentsSuite(engine, server, { isMysql }) {
  if (engine === 'sqlite') return;

  async function encryptionOf(url) {
    const worker = await openWorker({ url }, { disposable: false });
    const { database } = await worker.begin();
    await database.query(CIPHER[engine]);
    const { heading, body } = database.result.forPage();
    await worker.close();
    return body[0][heading.indexOf('Value')].slice(0, 3);
  }

  describe('an address', () => {
    test('is never reached unencrypted when it asks otherwise', async () => {
      const { url } = server().createDatabase();
      const [key, required, full] =
        engine === 'postgres' ? ['sslmode', 'require', 'verify-full'] : ['ssl-mode', 'REQUIRED', 'VERIFY_IDENTITY'];
      expect(await encryptionOf(`${url}?${key}=prefer`)).toBe('TLS');
      expect(await encryptionOf(`${url}?${key}=disable`)).toBe('');
      const issuer = `sslrootcert=${server().certificate}`;
      const otherName = url.replace('127.0.0.1', 'localhost');
      for (const asking of [
        `${url}?${key}=${required}`,
        `${url}?${key}=${full}&${issuer}`,
        `${otherName}?${key}=verify-ca&${issuer}`,
      ])
        expect(await encryptionOf(asking), asking).toBe('TLS');
      for (const asking of [`${url}?${key}=${full}`, `${url}?ssl=true`, `${otherName}?${key}=${full}&${issuer}`])
        await expect(encryptionOf(asking), asking).rejects.toThrow(/certificate is not trusted[^]*sslrootcert/);
    });

    if (isMysql) {
      test('serves for an account that the server has not yet seen sign in, with encryption or without', async () => {
        const unseen = () => server().createDatabase().url;
        expect(await encryptionOf(unseen())).toBe('TLS');
        const database = server().createDatabase();
        const useCertificate = (file) =>
          database.asAdministrator(`SET GLOBAL ssl_cert = '${file}'; ALTER INSTANCE RELOAD TLS NO ROLLBACK ON ERROR`);
        useCertificate('none');
        onTestFinished(() => void useCertificate(server().certificate));
        await expect(encryptionOf(`${unseen()}?ssl-mode=REQUIRED`)).rejects.toThrow('the server offers none');
        await expect(encryptionOf(unseen())).rejects.toThrow('add allowPublicKeyRetrieval=true to the address');
        expect(await encryptionOf(`${unseen()}?ssl-mode=prefer&allowPublicKeyRetrieval=true`)).toBe('');
      });
    }

    test("may name a socket, or be in JDBC's spelling", async () => {
      const { url, name } = server().createDatabase();
      const { port } = new URL(url);
      const account = `user=${name}&password=${encodeURIComponent(PASSWORD)}`;
      const addresses =
        engine === 'postgres'
          ? [
              `postgresql+psycopg2://@/${name}?host=${server().socket}&port=${port}&${account}`,
              `jdbc:postgresql://127.0.0.1:${port}/${name}?${account}`,
            ]
          : [
              `mysql+pymysql://localhost/${name}?unix_socket=${server().socket}&${account}`,
              `jdbc:mysql://127.0.0.1:${port}/${name}?${account}&useSSL=false`,
            ];
      for (const address of addresses) expect(await encryptionOf(address)).toBe('');
    });
  });

  if (!isMysql) {
    describe('a sequence', () => {
      const next = (name) => (engine === 'postgres' ? `SELECT nextval('${name}')` : `SELECT NEXTVAL(${name})`);
      const SEQUENCES = `CREATE SEQUENCE book_seq INCREMENT BY 50; CREATE SEQUENCE tickets CACHE 1; CREATE SEQUENCE numbers; CREATE TABLE book (id BIGINT PRIMARY KEY);`;

      test('is not set back while the application may hold a block of it, or if it is ignored', async () => {
        const database = server().createDatabase(spell(engine, SEQUENCES));
        const worker = await openWorker(database, { ignore: ['tickets'] });
        const take = () => database.sql(['book_seq', 'tickets', 'numbers'].map(next).join(';')).split('\n');
        for (const taken of [
          ['1', '1', '1'],
          ['51', '2', '1'],
        ]) {
          const scenario = await worker.begin();
          expect(take()).toEqual(taken);
          await scenario.end();
        }
        await worker.close();
        const outlived = await openWorker(database, { settings: 'baseUrl: http://127.0.0.1:1' });
        expect(take()).toEqual(['1', '3', '1']);
        await outlived.close();
        expect(take()).toEqual(['51', '3', '1']);
      });

      test('that is named after a table moves past the ids that are seeded there', async () => {
        const database = server().createDatabase(SEQUENCES);
        await (await (await openWorker(database)).begin()).step('I add to the "book" table:', '| id |\n| 1 |');
        expect(database.sql(next('book_seq'))).toBe('51');
      });
    });
  }

  (engine === 'postgres' ? postgresDeployments : mysqlDeployments)(server, { isMysql });
}
