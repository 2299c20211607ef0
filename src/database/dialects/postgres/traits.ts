import { BLOCK_COMMENT, escaped, PSQL_DIRECTIVE, quoted, type Traits } from '../traits.js';

export const postgresTraits: Traits = {
  name: 'postgres',
  schemes: ['postgres', 'postgresql'],
  workerAddress: 'postgres://user:password@host/shop_${worker}',
  isFile: false,
  hasOneWriter: false,
  tokens: {
    comment: String.raw`--.*|/\*${BLOCK_COMMENT}`,
    string: `[eE]${escaped("'")}|${quoted("'")}`,
    name: quoted('"'),
    body: String.raw`\$(?<tag>(?:[\p{L}_][\p{L}\d_]*)?)\$[^]*?(?:\$\k<tag>\$|$)`,
  },
  hasBackslashEscapes: false,
  needsBoundIntegers: false,
  clientDirective: PSQL_DIRECTIVE,
};
