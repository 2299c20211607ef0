import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode.js';
import { findGarbled } from './garbled.js';

const readAs = (encoding, text) => findGarbled(decodeText(iconv.encode(text, encoding), 'windows-1252'));

test.each([
  'Köln Größe Äpfel Übermaß Straße Fußgängerübergänge „Müller“ »Bär« 5 m² 20 °C 3×4 µg § 5 ½',
  'Café crème « Été » l’été à Noël œuf naïve Besançon hétérogénéité où sûr dû août créée être “CAFÉ” d’Œuvre ère È',
  'España ¿Qué? ¡Olé! pingüino Muñoz 1º 2ª São João ações coração mãe você Camões pão',
  'città perché però così più ciò Forlì Niccolò Ærø Søren Malmö Västerås Jyväskylä hääyö København Tromsø blåbær Þór Guðrún',
  'Zoë’s £5 €10 ¥300 ©2031 Acme® Brand™ — so… ‘it’ • Škoda Beneš coöperatie België “Well…”—she',
])('Western text is taken as it is: %s', (text) => {
  expect(text.split(' ').filter((word) => readAs('windows-1252', word))).toEqual([]);
});

test.each([
  [
    'windows-1250',
    'Łódź Wrocław Dąbrowa Żywiec Białystok',
    'Gdańsk Michał Dvořák Plzeň město Győr Petrović Částka Bucureşti',
  ],
  ['iso-8859-2', 'Łódź Wrocław Dąbrowa', 'Gdańsk Plzeň'],
  ['windows-1254', '', 'İstanbul Eskişehir Yılmaz Aydın'],
  ['cp850', 'Köln Müller José España García Bäcker', ''],
  ['macintosh', 'café Bäcker', 'Köln'],
  ['windows-1251', 'Москва Лампа', 'да Уфа'],
  ['windows-1253', 'Αθήνα', ''],
  ['shift_jis', '東京 大阪', '山田'],
  ['gbk', '北京 上海', ''],
  ['euc-kr', '서울', ''],
])('text in %s is found out', (encoding, sure, doubtful) => {
  const words = (text) => text.split(' ').filter(Boolean);
  expect(words(sure).filter((word) => !readAs(encoding, word)?.sure)).toEqual([]);
  expect(words(doubtful).filter((word) => !readAs(encoding, word))).toEqual([]);
});
