import { expect } from 'vitest';
import { openWorker, rowsOf } from './harness.js';

export const SHOP = `
  CREATE TABLE customers (id $ID, email VARCHAR(80) NOT NULL UNIQUE, visits INT DEFAULT 0);
  CREATE TABLE orders (id $ID, customer_id INT, total DECIMAL(10,2),
    FOREIGN KEY (customer_id) REFERENCES customers (id) ON DELETE CASCADE ON UPDATE CASCADE);
  CREATE TABLE items (order_id INT NOT NULL, line INT NOT NULL, product VARCHAR(40), PRIMARY KEY (order_id, line),
    FOREIGN KEY (order_id) REFERENCES orders (id) ON DELETE CASCADE ON UPDATE CASCADE);
  CREATE TABLE visits (page VARCHAR(40), seconds INT);
  INSERT INTO customers (email) VALUES ('ada@example.test'), ('bob@example.test'), ('cy@example.test');
  INSERT INTO orders (customer_id, total) VALUES (1, 19.90), (1, 5.25), (2, 7.75);
  INSERT INTO items VALUES (1, 1, 'Backpack'), (1, 2, 'Lamp'), (3, 1, 'Bell');
  INSERT INTO visits VALUES ('home', 1), ('home', 1), ('cart', NULL);`;

/** Each write is one scenario. The rows are judged after each, and the whole dump at the end. */
export async function expectUndone(database, tables, writes, options = {}) {
  const rows = () => rowsOf(database, tables);
  const [dump, before] = [database.dump(), rows()];
  const worker = await openWorker(database, options);
  for (const write of writes) {
    const scenario = await worker.begin();
    database.sql(write);
    expect(rows(), write).not.toEqual(before);
    await scenario.end();
    expect(rows(), write).toEqual(before);
  }
  // A warning would mean that only the final comparison had caught a change.
  expect(await worker.close()).toEqual([]);
  expect(database.dump()).toBe(dump);
}
