import { readFileSync } from 'node:fs';
import { messageOf } from '../../common/errors.js';
import type { Tls } from '../address/address.js';
import { NETWORK_TROUBLE } from './network.js';

/** What both drivers take. */
export interface TlsOptions {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
  passphrase?: string;
  rejectUnauthorized: boolean;
  verifyIdentity: boolean;
  checkServerIdentity?: () => undefined;
}

const NO_TLS = /does not support (SSL|secure)/;
const BAD_CERTIFICATE = /self.signed|unable to (verify|get)|certificate has expired|altnames|does not match cert/i;

/** Opens a connection as the mode says. Only `allow` and `prefer` try the other way if the first is refused. */
export async function withEncryption<T>(tls: Tls, open: (options?: TlsOptions) => Promise<T>): Promise<T> {
  const encrypted = (): Promise<T> => open(optionsOf(tls));
  if (tls.mode === 'disable') return open();
  if (tls.mode !== 'allow' && tls.mode !== 'prefer') return encrypted().catch((error) => explain(error, tls));
  const [first, second] = tls.mode === 'allow' ? [open, encrypted] : [encrypted, open];
  try {
    return await first();
  } catch (error) {
    if (NETWORK_TROUBLE.test((error as { code?: string }).code ?? '') || /timeout/.test(messageOf(error))) throw error;
    return second().catch((other) => {
      const [plain, secure] = tls.mode === 'allow' ? [error, other] : [other, error];
      throw isServersAnswer(secure) ? secure : plain;
    });
  }
}

function isServersAnswer(error: unknown): boolean {
  const { severity, sqlState } = error as { severity?: string; sqlState?: string };
  return severity !== undefined || Boolean(sqlState);
}

function optionsOf({ mode, ca, cert, key, passphrase }: Tls): TlsOptions {
  const read = (path: string | undefined): Buffer | undefined => (path ? readFileSync(path) : undefined);
  const verifyIdentity = mode === 'verify-full';
  return {
    ca: read(ca),
    cert: read(cert),
    key: read(key),
    passphrase,
    rejectUnauthorized: mode.startsWith('verify'),
    verifyIdentity,
    ...(!verifyIdentity && { checkServerIdentity: () => undefined }),
  };
}

function explain(error: unknown, { mode }: Tls): never {
  const message = messageOf(error);
  if (NO_TLS.test(message)) {
    throw new Error(`the address asks for encryption (sslmode=${mode}), and the server offers none.`);
  }
  if (!BAD_CERTIFICATE.test(message)) throw error;
  throw new Error(
    `the server's certificate is not trusted (${message}).\n` +
      'Name the file of its issuer with sslrootcert=ca.pem, or write sslmode=require to encrypt without checking it.',
  );
}
