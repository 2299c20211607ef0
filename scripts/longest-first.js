import { BaseSequencer } from 'vitest/node';

const LONGEST = [
  'specs/webkit',
  'delays/',
  'specs/firefox',
  'settle/background',
  'random-changes',
  'package.test',
  'database/mariadb',
  'database/postgres',
  'database/mysql',
  'database/sqlite',
];

/** Vitest starts with the largest files. The slowest here are small, and would leave a core idle at the end. */
export default class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => LONGEST.toReversed().findIndex((name) => moduleId.includes(name));
    return (await super.sort(files)).toSorted((a, b) => rank(b) - rank(a));
  }
}
