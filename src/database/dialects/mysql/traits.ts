import { BLOCK_COMMENT, escaped, quoted, type Traits } from '../traits.js';

export const mysqlTraits: Traits = {
  name: 'mysql',
  schemes: ['mysql', 'mariadb', 'mysql2'],
  workerAddress: 'mysql://user:password@host/shop_${worker}',
  isFile: false,
  hasOneWriter: false,
  // What stands in /*! ... */ is run, so it is read as code.
  tokens: {
    comment: String.raw`--(?=\s|$).*|#.*|/\*(?!M?!)${BLOCK_COMMENT}`,
    string: `${escaped("'")}|${escaped('"')}`,
    name: quoted('`'),
  },
  hasBackslashEscapes: true,
  needsBoundIntegers: false,
  clientDirective: /delimiter[ \t]+(\S+)|\/\*M?!999999\\-.*/iy,
  implicitCommit:
    /^((CREATE|DROP)(?!( OR REPLACE)? TEMPORARY TABLE)|ALTER|RENAME|TRUNCATE|GRANT|REVOKE|LOCK|UNLOCK|ANALYZE( LOCAL)? TABLE|CHECK|OPTIMIZE|REPAIR|FLUSH|RESET|CACHE|LOAD INDEX|INSTALL|UNINSTALL|SET PASSWORD|SET( SESSION| LOCAL)? AUTOCOMMIT)\b/,
};
