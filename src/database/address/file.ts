import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decoded } from '../../common/percent-encoding.js';
import type { EngineName } from '../dialects/traits.js';
import { type Address, BadAddress } from './address.js';

interface Written {
  scheme: string;
  /** SQLAlchemy's, as in `sqlite+pysqlite:`. */
  driver: string | undefined;
  rest: string;
}

/** Its parameters set up the application's own connection, and none changes which file is meant. */
export function fileAddress(engine: EngineName, written: Written, root: string): Address {
  const [path = '', query = ''] = written.rest.replace(/^file:/, '').split(/\?(?=\w+=)/);
  if (/^\/*(:memory:)?$/.test(path) || /\bmode=memory\b/.test(query)) {
    throw new BadAddress('needs a file that the application can open too, as in sqlite:shop.db.');
  }
  const name = written.scheme === 'file' ? prismaFile(path, root) : sqliteFile(path, written.driver, root);
  return { engine, name, shown: `${engine}:${path.replace(/^\/\//, '')}`, unknown: [] };
}

/** After three slashes, a path is absolute to most tools, and relative to SQLAlchemy. What is on the disk decides. */
function sqliteFile(path: string, driver: string | undefined, root: string): string {
  const absolute = resolve(root, path.replace(/^\/\//, ''));
  if (!/^\/\/\/[^/]/.test(path)) return absolute;
  const relative = resolve(root, path.slice(3));
  if (driver || /^\/\/\/(\.\.?\/|[a-z]:)/i.test(path)) return relative;
  if (existsSync(absolute)) return absolute;
  const onlyItsFolder = existsSync(dirname(relative)) && !existsSync(dirname(absolute));
  return existsSync(relative) || onlyItsFolder || !path.slice(3).includes('/') ? relative : absolute;
}

/** Prisma counts from the folder of its schema, and since version 7 from that of its configuration. */
function prismaFile(written: string, root: string): string {
  const path = written.startsWith('//') ? decoded(written).replace(/^\/\/(\/(?=[a-z]:))?/i, '') : written;
  const [plain, beside] = [resolve(root, path), resolve(root, 'prisma', path)];
  if (plain === beside || !existsSync(join(root, 'prisma/schema.prisma'))) return plain;
  if (existsSync(plain) && existsSync(beside)) {
    throw new BadAddress(`could mean ${path} or ${join('prisma', path)}. Write sqlite: and the path of the right one.`);
  }
  return existsSync(plain) || (!existsSync(beside) && existsSync(join(root, 'prisma.config.ts'))) ? plain : beside;
}
