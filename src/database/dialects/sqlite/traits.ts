import { BLOCK_COMMENT, PSQL_DIRECTIVE, quoted, type Traits } from '../traits.js';

export const sqliteTraits: Traits = {
  name: 'sqlite',
  schemes: ['sqlite', 'sqlite3', 'file'],
  workerAddress: 'sqlite:shop-${worker}.db',
  isFile: true,
  hasOneWriter: true,
  tokens: {
    comment: String.raw`--.*|/\*${BLOCK_COMMENT}`,
    string: quoted("'"),
    name: String.raw`${quoted('"')}|${quoted('`')}|\[[^\]]*\]`,
  },
  hasBackslashEscapes: false,
  needsBoundIntegers: true,
  clientDirective: PSQL_DIRECTIVE,
};
