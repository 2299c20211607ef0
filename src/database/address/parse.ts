// Reads an address as libpq, JDBC, Prisma, SQLAlchemy and Go's MySQL driver spell it.
import { decoded } from '../../common/percent-encoding.js';
import { addSecret } from '../../common/secrets.js';
import { engineOf, ENGINES, SCHEME } from '../dialects/engines.js';
import type { EngineName } from '../dialects/traits.js';
import { type Address, BadAddress, type ServerAddress } from './address.js';
import { fileAddress } from './file.js';
import { AddressParameters } from './parameters.js';
import { tlsOf } from './tls.js';

const FORMS = 'Write it as sqlite:shop.db, mysql://user:password@host:3306/name or postgres://user:password@host/name.';
const PARTS =
  /^\/\/(?:(?<account>[^/?#]*)@)?(?<place>(?:tcp|unix)\([^)]*\)|[^/?#@]*)(?:\/(?<path>[^?#@]*))?(?:\?(?<query>[^#]*))?$/;

/** Also registers the password, so that all output masks it. */
export function parseAddress(text: string, root: string): Address {
  const engine = engineOf(text);
  if (!engine) throw new BadAddress(`names no engine that spec-run knows. ${FORMS}`);
  const [lead, scheme = '', driver] = SCHEME.exec(text)!;
  const rest = text.slice(lead.length).trim();
  if (ENGINES[engine].isFile) return fileAddress(engine, { scheme: scheme.toLowerCase(), driver, rest }, root);

  const { account = '', place, path = '', query = '' } = PARTS.exec(rest)?.groups ?? {};
  const [user = '', password = ''] = account.split(/:(.*)/s);
  for (const secret of [password, decoded(password)]) addSecret(secret);
  const parameters = new AddressParameters(query);
  const where = place === undefined ? undefined : placeOf(engine, place, parameters);
  if (!where) throw new BadAddress(`cannot be read. ${FORMS} In a password, write # as %23, / as %2F and ? as %3F.`);
  const name = parameters.take('dbname', 'database') ?? decoded(path);
  if (name === '') throw new BadAddress(`does not end in the name of a database. ${FORMS}`);

  const server: ServerAddress = {
    ...where,
    user: parameters.take('user', 'username') ?? (decoded(user) || undefined),
    password: parameters.take('password') ?? (decoded(password) || undefined),
    tls: tlsOf(engine, parameters, root),
    mayFetchKey: /^(true|yes|1)$/i.test(parameters.take('allowpublickeyretrieval') ?? '') || undefined,
    ...(engine === 'postgres' && { schemas: schemasOf(parameters), options: parameters.take('options') }),
  };
  const host = server.socket ?? [server.host, server.port].filter(Boolean).join(':');
  const shown = `${scheme.toLowerCase()}://${server.user ? `${server.user}@` : ''}${host}/${name}`;
  return { engine, name, shown, server, unknown: parameters.unknown() };
}

function placeOf(
  engine: EngineName,
  written: string,
  parameters: AddressParameters,
): Pick<ServerAddress, 'host' | 'port' | 'socket'> | undefined {
  const place = written.replace(/^(?:tcp|unix)\((.*)\)$/, '$1');
  const [, bracketed, plain, number] = /^(?:\[(.*)\]|([^:]*))(?::(\d*))?$/.exec(place) ?? [];
  const host = parameters.take('hostaddr', 'host') ?? bracketed ?? (plain && decoded(plain));
  if (`${place}${host}`.includes(',')) throw new BadAddress('names several hosts. Name the one that takes writes.');
  const port = Number(parameters.take('port') ?? (number || 0));
  if (host === undefined || !Number.isInteger(port) || port < 0 || port > 65_535) return undefined;

  const named = parameters.take('socket', 'socketpath', 'unixsocket', 'unixsock', 'localsocket');
  const socket = named?.replace(/^\((.*)\)$/, '$1') ?? (host.startsWith('/') ? host : undefined);
  if (socket === undefined) return { host: host || undefined, port: port || undefined };
  const [, folder, inName] = (engine === 'postgres' && /^(.*)\/\.s\.PGSQL\.(\d+)$/.exec(socket)) || [];
  return { socket: folder ?? socket, port: Number(inName ?? port) || undefined };
}

/** Prisma's `schema` is one exact name. The others are lists, in which a name without quotes is in lower case. */
function schemasOf(parameters: AddressParameters): string[] | undefined {
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  const exact = parameters.take('schema');
  if (exact) return [quoted(exact)];
  return parameters
    .take('currentschema', 'searchpath')
    ?.match(/(?:"[^"]*")+|[^,\s"]+/g)
    ?.map((name) => (name.startsWith('"') ? name : quoted(name.toLowerCase())));
}
