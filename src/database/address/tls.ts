import { resolve } from 'node:path';
import type { EngineName } from '../dialects/traits.js';
import { BadAddress, type Tls, TLS_MODES, type TlsMode } from './address.js';
import type { AddressParameters } from './parameters.js';

const MODES: Record<string, TlsMode> = {
  ...Object.fromEntries(TLS_MODES.map((mode) => [mode, mode])),
  disabled: 'disable',
  preferred: 'prefer',
  required: 'require',
  trust: 'require',
  'no-verify': 'require',
  'skip-verify': 'require',
  'verify-identity': 'verify-full',
};

const either = (yes: TlsMode, no?: TlsMode): Record<string, TlsMode | undefined> => ({
  true: yes,
  1: yes,
  yes,
  false: no,
  0: no,
  no,
});

/** Where several parameters speak of encryption, the strongest counts. */
export function tlsOf(engine: EngineName, parameters: AddressParameters, root: string): Tls {
  const authority = parameters.take('sslrootcert', 'sslca', 'serversslcert');
  const [cert, key] = [parameters.take('sslcert'), parameters.take('sslkey')];
  // To Prisma, sslcert is the server's certificate. To all others it is the client's, which needs its key.
  const ca = authority ?? (key === undefined ? cert : undefined);
  const asked = modesAsked(engine, parameters);
  const isLenient = parameters.choose('sslaccept', { strict: false, 'accept-invalid-certs': true });
  if (isLenient !== undefined) asked.push(isLenient ? 'require' : 'verify-full');
  let mode = TLS_MODES.findLast((each) => asked.includes(each)) ?? (ca || key ? 'require' : defaultMode(engine));
  if (ca === 'system') mode = 'verify-full';
  else if (ca && !isLenient && mode === 'require') mode = 'verify-ca';
  const file = (path: string | undefined): string | undefined => path && resolve(root, path);
  return {
    mode,
    ca: ca === 'system' ? undefined : file(ca),
    cert: key && file(cert),
    key: file(key),
    passphrase: parameters.take('sslpassword'),
  };
}

function modesAsked(engine: EngineName, parameters: AddressParameters): (TlsMode | undefined)[] {
  const verified = engine === 'postgres' ? 'verify-full' : 'verify-ca';
  parameters.choose('gssencmode', { disable: true, prefer: true });
  return [
    parameters.choose('sslmode', MODES),
    /^\{|^Amazon RDS$/.test(parameters.peek('ssl') ?? '')
      ? modeOfProfile(parameters.take('ssl')!, verified)
      : parameters.choose('ssl', { ...MODES, ...either(verified, 'disable') }),
    parameters.choose('tls', { ...MODES, ...either('verify-full', 'disable') }),
    parameters.choose('usessl', either('require', 'disable')),
    parameters.choose('requiressl', either('require')),
    parameters.choose('ssldisabled', either('disable')),
    parameters.choose('verifyservercertificate', either('verify-ca')),
    parameters.choose('sslverifycert', either('verify-ca')),
    parameters.choose('sslverifyidentity', either('verify-full')),
    parameters.choose('sslcheckhostname', either('verify-full')),
    parameters.choose<TlsMode | undefined>('channelbinding', {
      require: 'require',
      prefer: undefined,
      disable: undefined,
    }),
  ];
}

/** Node's drivers take their options as JSON. */
function modeOfProfile(profile: string, verified: TlsMode): TlsMode {
  return /"rejectUnauthorized"\s*:\s*false/.test(profile) ? 'require' : verified;
}

function defaultMode(engine: EngineName): TlsMode {
  const given = engine === 'postgres' ? process.env.PGSSLMODE : undefined;
  if (!given) return 'allow';
  if (Object.hasOwn(MODES, given)) return MODES[given]!;
  throw new BadAddress(`gives no sslmode, and the variable PGSSLMODE holds "${given}", which is none.`);
}
