import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readSqlFile } from './sql-file.js';

const read = (text, encoding, engine) => readSqlFile('1.sql', iconv.encode(text, encoding), engine);

test.each([
  [
    "/*!40101 SET NAMES cp1250 */;\nSELECT 'Łódź';",
    'cp1250',
    'mysql',
    "/*!40101 SET NAMES 'utf8mb4' */;\nSELECT 'Łódź';",
  ],
  ["SET NAMES latin1;\nSELECT 'Köln';", 'utf8', 'mysql', "SET NAMES 'utf8mb4';\nSELECT 'Köln';"],
  [
    "SET client_encoding = 'WIN1251';\nSELECT 'Уфа';",
    'cp1251',
    'postgres',
    "SET client_encoding = 'UTF8';\nSELECT 'Уфа';",
  ],
  ["SELECT 'Köln';", 'cp1252', 'sqlite', "SELECT 'Köln';"],
  ["SELECT\u00a0na\u200bme, 'a\u00a0b “c”' -- it’s", 'utf8', 'sqlite', "SELECT name, 'a\u00a0b “c”' -- it’s"],
])('%j in %s is read as it is meant', (text, encoding, engine, script) => {
  expect(read(text, encoding, engine)).toEqual({ script, diagnostics: [] });
});

test.each([
  ["-- Łódź\nSELECT 1;\nSELECT 'Łódź';", 'cp1250', 3, 'error', 'would be garbled'],
  ["SELECT 'Gdańsk';", 'cp1250', 1, 'warning', 'may be garbled'],
  ['CREATE TABLE a (\nb TEXT DEFAULT ‘new’);', 'utf8', 2, 'error', 'word processor (‘)'],
  ["SELECT 'new’;", 'utf8', 1, 'error', 'word processor (’)'],
])('%j in %s is named', (text, encoding, line, severity, cause) => {
  expect(read(text, encoding, 'sqlite').diagnostics).toMatchObject([
    { severity, source: { line }, cause: expect.stringContaining(cause) },
  ]);
});
