import type { Faker } from '@faker-js/faker';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { packagePath } from '../common/package-root.js';

interface Person {
  firstName: string;
  lastName: string;
}

const MAKERS: Record<string, (faker: Faker, person: Person) => string> = {
  'fake.name': (_, { firstName, lastName }) => `${firstName} ${lastName}`,
  'fake.firstName': (_, { firstName }) => firstName,
  'fake.lastName': (_, { lastName }) => lastName,
  // The domains example.com, .net and .org, and the numbers 555-0100 to 555-0199, reach nobody.
  'fake.email': (faker, person) => faker.internet.exampleEmail(person).toLowerCase(),
  'fake.phone': (faker) =>
    `${faker.helpers.arrayElement([202, 212, 312, 415, 617, 713])}-555-01${faker.string.numeric(2)}`,
  'fake.street': (faker) => faker.location.streetAddress(),
  'fake.city': (faker) => faker.location.city(),
  'fake.company': (faker) => faker.company.name(),
  'fake.sentence': (faker) => faker.lorem.sentence(),
};

export const FAKE_NAMES = Object.keys(MAKERS);

/** It depends on the seed and the name alone, not on which values were asked for before. */
export function fakeValue(name: string, seed: string): string {
  // `require`, since the library is to load only when it is used, and values are filled in without waiting.
  const { faker } = createRequire(import.meta.url)(packagePath('dist', 'faker.cjs')) as { faker: Faker };
  const reseed = (part: string): unknown => faker.seed([...createHash('sha256').update(`${seed} ${part}`).digest()]);
  reseed('person');
  const person = { firstName: faker.person.firstName(), lastName: faker.person.lastName() };
  reseed(name);
  return MAKERS[name]!(faker, person);
}
