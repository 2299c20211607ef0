import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeBody } from './charset.js';

test.each([
  ['application/json; charset=Shift_JIS', 'shift_jis', '東京'],
  ['text/plain;charset="ISO-8859-2"', 'iso-8859-2', 'Łódź'],
  ['text/plain; charset=iso-8859-1', 'windows-1252', '5 €'],
  ['text/plain; charset=utf-16be', 'utf-16be', 'Köln'],
  ['text/plain; charset=nonsense', 'utf-8', 'Köln'],
  ['text/html', 'koi8-r', '<meta charset=koi8-r>Уфа'],
  ['application/xml', 'windows-1250', '<?xml version="1.0" encoding="windows-1250"?>Łódź'],
  ['application/json', 'utf-8', '"<meta charset=koi8-r>Уфа"'],
])('%s, in %s', (type, encoding, text) => expect(decodeBody(iconv.encode(text, encoding), type)).toBe(text));
