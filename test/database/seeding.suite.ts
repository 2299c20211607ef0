import { describe, expect, test } from 'vitest';
import { openWorker, spell } from './harness.js';

const SCHEMA = `
  CREATE TABLE customers (id $ID, email VARCHAR(40) NOT NULL UNIQUE, zip VARCHAR(9), active BOOLEAN, joined DATE, tier VARCHAR(9) DEFAULT 'basic');
  CREATE TABLE orders (id $ID, customer_id INT NOT NULL, total DECIMAL(10,2) CHECK (total >= 0), FOREIGN KEY (customer_id) REFERENCES customers (id));
  CREATE TABLE products (id $ID, name VARCHAR(40), price DECIMAL(10,2), added DATE, stock INT, parent_id INT, FOREIGN KEY (parent_id) REFERENCES products (id));`;

const CUSTOMERS = `dataset: Customers
include: [Catalogue]
defaults:
  customers: { active: true }
tables:
  orders:
    - { _as: first, customer_id: "\${alice.id}", total: 19.90 }
    - { customer_id: 2, total: 5 }
  customers:
    - { _as: alice, email: "alice-\${unique}@example.test", zip: 01234 }
    - { id: 2, email: NO, zip: 1.10, active: false, joined: "" }
    - { id: 1, email: "'); DROP TABLE orders; --", zip: "" }
---
dataset: Catalogue
tables:
  products:
    - { _as: lamp, name: Lamp, price: 7.5 }
`;

export function seedingSuite(engine, server) {
  const begin = async (files, options = {}, schema = SCHEMA) => {
    const database = server().createDatabase(spell(engine, schema));
    const worker = await openWorker(database, { files, ...options });
    return { worker, sql: database.sql, ...(await worker.begin()) };
  };

  describe('seeding', () => {
    test('orders rows, names them, keeps values as typed, and stays clear of the next id', async () => {
      const { step, sql, values } = await begin({ 'data/all.yaml': CUSTOMERS });
      await step('the "customers" data is loaded');
      await step('the "Catalogue" data is loaded');
      expect(['alice.id', 'alice.tier', 'first.customer_id', 'lamp.name'].map((name) => values.get(name))).toEqual([
        '3',
        'basic',
        '3',
        'Lamp',
      ]);
      expect(
        sql(
          `SELECT id, zip FROM customers WHERE joined IS NULL AND zip IS NOT NULL ORDER BY id; SELECT email FROM customers WHERE NOT active; SELECT count(*) FROM products`,
        ),
      ).toBe('1|\n2|1.10\n3|01234\nNO\n1');
      await step('I add to the "customers" table:', '| _as | id | email |\n| | 40 | far |\n| near | | near |');
      expect(values.get('near.id')).toBe('41');
      expect(sql(`INSERT INTO customers (email) VALUES ('app'); SELECT max(id) FROM customers`)).toBe('42');
      await step('I roll the database back');
      await step('the "Customers" data is loaded');
      expect(sql('SELECT count(*) FROM orders')).toBe('2');
    });

    test('loads rows that refer to each other', async () => {
      const link = 'FOREIGN KEY (head_id) REFERENCES staff (id)';
      const schema = `${SCHEMA} CREATE TABLE teams (id $ID, head_id INT NOT NULL ${engine === 'sqlite' ? `, ${link}` : ''});
        CREATE TABLE staff (id $ID, team_id INT NOT NULL, FOREIGN KEY (team_id) REFERENCES teams (id));
        ${engine === 'sqlite' ? '' : `ALTER TABLE teams ADD ${link}`}`;
      const data = `dataset: Circles
tables:
  products:
    - { id: 1, parent_id: 3 }
    - { id: 2, parent_id: 1 }
    - { id: 3, parent_id: 2 }
    - { _as: self, parent_id: "\${self.id}" }
  staff:
    - { _as: ann, team_id: "\${red.id}" }
    - { id: 7, team_id: 8 }
  teams:
    - { _as: red, head_id: "\${ann.id}" }
    - { id: 8, head_id: 7 }
---
dataset: Broken circle
tables:
  staff: [{ id: 20, team_id: 21 }, { id: 22, team_id: 99 }]
  teams: [{ id: 21, head_id: 20 }]
`;
      const { step, failure, sql, end } = await begin({ 'data/circles.yaml': data }, {}, schema);
      await step('the "Circles" data is loaded');
      expect(sql('SELECT id, parent_id FROM products ORDER BY id')).toBe('1|3\n2|1\n3|2\n4|4');
      expect(sql('SELECT count(*) FROM staff s JOIN teams t ON t.head_id = s.id AND t.id = s.team_id')).toBe('2');
      expect(await failure('the "Broken circle" data is loaded')).toContain('row 2 of "staff", column "team_id"');
      expect(await failure('I add to the "staff" table:', '| team_id |\n| 99 |')).toContain('points at nothing');
      await end();
      expect(sql('SELECT count(*) FROM staff')).toBe('0');
    });

    test('a seed that fails names the place, and leaves nothing behind', async () => {
      const cases = [
        ['custmers: [{ email: a }]', /bad.yaml:4:\n.*no table "custmers". Did you mean "customers"\?/],
        ['customers: [{ emial: a }]', /bad.yaml:9, row 1:\n.*no column "emial". Did you mean "email"\?/],
        ['customers: [{ email: a }, { email: a }]', /bad.yaml:14, row 2 of "customers", column "email":/],
        ['customers: [{ zip: a }]', /row 1 of "customers", column "email":/],
        ['customers: [{ email: a, joined: 2031-02-30 }]', /column "joined":\n"2031-02-30" is not a date/],
        ['orders: [{ customer_id: 77 }]', /column "customer_id":\nThe foreign key points at nothing/],
        ['orders: [{ customer_id: "${alise.id}" }]', /column "customer_id":\n\$\{alise.id\} has no value/],
        [
          'customers: [{ id: 1, email: a }]\n  orders: [{ customer_id: 1, total: -1 }]',
          /row 1 of "orders", column "total":/,
        ],
        ['customers: many.csv', /data\/many.csv:2502, row 2502 of "customers", column "email":/],
      ];
      const data = cases
        .map(([tables], at) => `dataset: Bad ${at}\ntables:\n  products: [{ name: first }]\n  ${tables}\n`)
        .join('---\n');
      const emails = Array.from({ length: 6000 }, (_, at) => `e${at === 2500 ? 5 : at},1`);
      const { failure, sql } = await begin({
        'data/bad.yaml': data,
        'data/many.csv': `email,zip\n${emails.join('\n')}`,
      });
      for (const [at, [, message]] of cases.entries()) {
        expect(await failure(`the "Bad ${at}" data is loaded`)).toMatch(message);
      }
      expect(await failure('I add to the "products" table:', '| stock |\n| 9223372036854775808 |')).toContain(
        'column "stock"',
      );
      if (engine !== 'sqlite') {
        expect(await failure('I add to the "products" table:', '| price |\n| 1.999 |')).toContain('would be rounded');
        expect(await failure('I add to the "customers" table:', '| email | zip |\n| a | 1234567890 |')).toContain(
          'column "zip":\n"1234567890" has 10 characters',
        );
      }
      expect(sql('SELECT (SELECT count(*) FROM products) + (SELECT count(*) FROM customers)')).toBe('0');
    });

    test('a large seed is counted and undone like any other', async () => {
      const names = Array.from({ length: 6000 }, (_, at) => `p${at}`);
      const files = {
        'data/many.yaml': 'dataset: Many\ntables: { products: many.csv }',
        'data/many.csv': `name\n${names.join('\n')}`,
      };
      const { step, sql, end, worker } = await begin(files);
      await step('the "Many" data is loaded');
      await step('I add to the "products" table:', '| name |\n| one more |');
      await step('the database changes should be:', '| table | added |\n| products | 6001 |', 0);
      await step('I add to the "products" table:', '| name |\n| and another |');
      expect(sql('SELECT count(DISTINCT name), max(name) FROM products')).toBe('6002|p999');
      await end();
      expect(sql('SELECT count(*) FROM products')).toBe('0');
      expect(await worker.close()).toEqual([]);
    });

    test("loads a spreadsheet's CSV file", async () => {
      const csv =
        'sep=;\r\nPrice list;;;\r\n\r\nNAME;Price;Added;Stock\r\nCafé;1.234,50 €;31.12.2030;\r\n;;;\r\n"a;b";0,5;01.02.2031;3\r\n';
      const files = {
        'data/list.yaml': 'dataset: List\ntables: { products: list.csv }',
        'data/list.csv': Buffer.from(`\ufeff${csv}`, 'utf16le'),
      };
      const { step } = await begin(files);
      await step('the "List" data is loaded');
      await step(
        'the "products" table should show:',
        '| name | price | added | stock |\n| Café | 1234.5 | 2030-12-31 | |\n| a;b | 0.50 | 2031-02-01 | 3 |',
        0,
      );
    });

    test('the baseline is there for the application and each scenario, and goes when the run ends', async () => {
      const database = server().createDatabase(spell(engine, SCHEMA));
      const dump = database.dump();
      const beforeInstall = () => expect(database.sql('SELECT count(*) FROM orders')).toBe('2');
      const worker = await openWorker(database, {
        files: { 'data/all.yaml': CUSTOMERS },
        baseline: ['Customers'],
        beforeInstall,
      });
      for (let round = 0; round < 2; round++) {
        const { step, end } = await worker.begin();
        await step('the "Catalogue" data is loaded');
        await step('the "orders" table should include:', '| customer_id |\n| ${alice.id} |', 0);
        await step('the database should be unchanged', undefined, 0);
        database.sql('DELETE FROM orders');
        await end();
      }
      expect(await worker.close()).toEqual([]);
      expect(database.dump()).toBe(dump);
    });

    test('a baseline waits for tables that the application creates, whose own rows stay', async () => {
      const database = server().createDatabase();
      const beforeInstall = () => database.sql(spell(engine, `${SCHEMA} INSERT INTO products (name) VALUES ('own')`));
      const worker = await openWorker(database, {
        files: { 'data/all.yaml': CUSTOMERS },
        baseline: ['Catalogue'],
        beforeInstall,
      });
      expect(database.sql('SELECT name FROM products ORDER BY id')).toBe('own\nLamp');
      await worker.close();
      expect(database.sql('SELECT name FROM products')).toBe('own');
    });

    test('applies each migration once, in order, and says where one fails', async () => {
      const database = server().createDatabase();
      const files = {
        'db/2-tables.sql': '\ufeffCREATE TABLE notes (text VARCHAR(9)); -- a note; of sorts\r\n',
        'db/10-rows.sql': `INSERT INTO notes VALUES ('a;\${b}')`,
      };
      for (let round = 0; round < 2; round++) await (await openWorker(database, { files, migrations: 'db' })).close();
      expect(database.sql('SELECT * FROM notes')).toBe('a;${b}');
      const error = await openWorker(database, {
        files: { ...files, 'db/11.sql': 'SELECT 1;\n\n  SELECT nonsense;' },
        migrations: 'db',
      }).catch((thrown) => thrown);
      expect(error.diagnostics).toMatchObject([
        { source: { file: 'db/11.sql', line: 3, column: 3 }, cause: expect.stringContaining('nonsense') },
      ]);
      expect(database.sql('SELECT count(*) FROM spec_run_migrations')).toBe('2');
    });
  });
}
