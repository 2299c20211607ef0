import type { EngineName } from '../dialects/traits.js';

/** From the weakest to the strongest, by PostgreSQL's names for them. */
export const TLS_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
export type TlsMode = (typeof TLS_MODES)[number];

export interface Tls {
  mode: TlsMode;
  /** Paths of PEM files. */
  ca?: string;
  cert?: string;
  key?: string;
  passphrase?: string;
}

/** What is left out is left to the driver, which may read it from the environment. */
export interface ServerAddress {
  host?: string;
  port?: number;
  /** MySQL: the socket's file. PostgreSQL: its folder. */
  socket?: string;
  user?: string;
  password?: string;
  tls: Tls;
  /** MySQL: without TLS, the password may be encrypted with a key that the server sends, and that nothing vouches for. */
  mayFetchKey?: boolean;
  /** PostgreSQL: the search path, each name as SQL spells it. */
  schemas?: string[];
  /** PostgreSQL: settings for the connection, as in `-c timezone=UTC`. */
  options?: string;
}

export interface Address {
  engine: EngineName;
  /** The database's name; for SQLite, its file. */
  name: string;
  /** For messages. It holds no password. */
  shown: string;
  server?: ServerAddress;
  /** The parameters that mean nothing to spec-run. */
  unknown: string[];
}

/** Its message goes on from the name of the setting, and never repeats the address. */
export class BadAddress extends Error {}
