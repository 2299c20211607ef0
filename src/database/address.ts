import { resolve } from 'node:path';
import { UsageError } from '../common/errors.js';
import { decoded } from '../common/percent-encoding.js';
import { addSecret } from '../common/secrets.js';
import { engineOf, ENGINES } from './dialects/engines.js';
import type { EngineName } from './dialects/traits.js';

export interface Address {
  engine: EngineName;
  /** The database's name; for SQLite, its file. */
  name: string;
  /** For messages. It holds no password. */
  shown: string;
  /** Servers only. */
  url?: URL;
}

const FORMS = 'Write it as sqlite:shop.db, mysql://user:password@host:3306/name or postgres://user:password@host/name.';

/** Also registers the password, so that all output masks it. No message here repeats the address. */
export function parseAddress(text: string, root: string): Address {
  const engine = engineOf(text);
  if (!engine) throw new UsageError(`database.url names no engine that spec-run knows. ${FORMS}`);
  if (ENGINES[engine].isFile) return fileAddress(engine, text.trim().replace(/^\w+:(\/\/)?/, ''), root);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.hash || url.pathname.includes('@')) {
    throw new UsageError(`database.url cannot be read. ${FORMS} In a password, write # as %23, / as %2F and ? as %3F.`);
  }
  for (const secret of [url.password, decoded(url.password), url.searchParams.get('password') ?? '']) addSecret(secret);
  const name = decoded(url.pathname.slice(1));
  if (name === '') throw new UsageError(`database.url does not end in the name of a database. ${FORMS}`);
  return { engine, name, url, shown: `${url.protocol}//${url.username && `${url.username}@`}${url.host}/${name}` };
}

function fileAddress(engine: EngineName, path: string, root: string): Address {
  if (path === '' || path === ':memory:') {
    throw new UsageError('database.url needs a file that the application can open too, as in sqlite:shop.db.');
  }
  return { engine, name: resolve(root, path), shown: `${engine}:${path}` };
}
