import { test } from 'vitest';
import { expectAccessAndStaging, expectRefusal } from './cases.js';

test('the password and the headers reach the site and no other, also beside staged answers', () =>
  expectAccessAndStaging('Basic'));

test('a wrong password fails by name', () => expectRefusal('Digest'));
