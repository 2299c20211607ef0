import { BLOCK_COMMENT, escaped, PSQL_DIRECTIVE, quoted, type Traits } from '../traits.js';

const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);

export const postgresTraits: Traits = {
  name: 'postgres',
  schemes: ['postgres', 'postgresql', 'postgis'],
  workerAddress: 'postgres://user:password@host/shop_${worker}',
  isFile: false,
  hasOneWriter: false,
  tokens: {
    rows: String.raw`(?<=\b${anyCase('copy')}\s[^;]*\b${anyCase('from')}\s+${anyCase('stdin')}\b[^;]{0,300};)[ \t]*(?=\n)[^]*?(?:\n\\\.(?=\n|$)|$)`,
    comment: String.raw`--.*|/\*${BLOCK_COMMENT}`,
    string: `[eE]${escaped("'")}|${quoted("'")}`,
    name: quoted('"'),
    body: String.raw`\$(?<tag>(?:[\p{L}_][\p{L}\d_]*)?)\$[^]*?(?:\$\k<tag>\$|$)`,
  },
  hasBackslashEscapes: false,
  needsBoundIntegers: false,
  clientDirective: PSQL_DIRECTIVE,
};
