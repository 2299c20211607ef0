// Answers a server's demand for a password: Basic (RFC 7617) and Digest (RFC 7616).
import { createHash, randomBytes } from 'node:crypto';

export interface AuthChallenge {
  /** In lower case, as are the names of its parameters. */
  scheme: string;
  parameters: Map<string, string>;
}

const HASHES = new Map([
  ['md5', 'md5'],
  ['sha-256', 'sha256'],
  ['sha-512-256', 'sha512-256'],
]);
/** A parameter, or else the name of a scheme. */
const PART = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;

/** The challenge to answer in a WWW-Authenticate header, which may hold several. Digest comes first, as in a browser. */
export function challengeIn(header: string): AuthChallenge | undefined {
  const all: AuthChallenge[] = [];
  for (const [, name, quoted, bare] of header.matchAll(PART)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
    if (value === undefined) all.push({ scheme: name!.toLowerCase(), parameters: new Map() });
    else all.at(-1)?.parameters.set(name!.toLowerCase(), value);
  }
  return all.find((each) => each.scheme === 'digest' && hashOf(each)) ?? all.find(({ scheme }) => scheme === 'basic');
}

/** The value of the Authorization header, with one character for each byte. */
export function authorization(
  challenge: AuthChallenge,
  { user, password }: { user: string; password: string },
  { method, url, body = '' }: { method: string; url: URL; body?: string },
  cnonce = randomBytes(16).toString('hex'),
): string {
  if (challenge.scheme === 'basic') return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  const {
    realm = '',
    nonce = '',
    opaque,
    algorithm,
    qop: offered,
    userhash,
  } = Object.fromEntries(challenge.parameters);
  const hash = (...parts: string[]): string =>
    createHash(hashOf(challenge)!).update(parts.join(':'), 'latin1').digest('hex');
  const [name, uri, nc] = [toHeaderBytes(user), url.pathname + url.search, '00000001'];
  const qop = ['auth', 'auth-int'].find((each) => offered?.split(/\s*,\s*/).includes(each));
  const login = hash(name, realm, toHeaderBytes(password));
  const secret = /-sess$/i.test(algorithm ?? '') ? hash(login, nonce, cnonce) : login;
  const target = qop === 'auth-int' ? hash(method, uri, hash(toHeaderBytes(body))) : hash(method, uri);
  const response = qop ? hash(secret, nonce, nc, cnonce, qop, target) : hash(secret, nonce, target);
  const username = userhash === 'true' ? hash(name, realm) : name;
  const quoted = Object.entries({ username, realm, nonce, uri, response, opaque, cnonce: qop && cnonce });
  const bare = Object.entries({ algorithm, qop, nc: qop && nc, userhash });
  return `Digest ${[
    ...quoted.flatMap(([key, value]) => (value === undefined ? [] : `${key}="${value.replace(/["\\]/g, '\\$&')}"`)),
    ...bare.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`)),
  ].join(', ')}`;
}

/** `fetch` has one character for each byte of a header, and browsers send UTF-8. */
export function toHeaderBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function hashOf({ parameters }: AuthChallenge): string | undefined {
  return HASHES.get((parameters.get('algorithm') ?? 'md5').toLowerCase().replace(/-sess$/, ''));
}
