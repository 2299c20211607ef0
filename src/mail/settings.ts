import { UsageError } from '../common/errors.js';
import type { Source } from '../common/source.js';
import type { Settings } from '../model/settings.js';
import type { SettingsCompiler, SettingsInput } from '../project/compile/settings.js';
import type { SettingsShape } from '../project/generated/shapes.js';
import { valueSource } from '../project/yaml/positions.js';

export interface MailSettings {
  port: number;
  /** Every worker would have this same port. */
  isShared: boolean;
}

declare module '../model/settings.js' {
  interface Settings {
    mail?: MailSettings;
  }
}

/** Stands in where the settings are only looked at, and nothing listens. */
const SOME_PORT = 2525;
const MAIL_PORT = /(?<!\$)\$\{\s*mailPort\s*\}/;
const PER_WORKER = /\$\{(?!\s*env\.\w+\s*\})[^}]*\b(worker|port|mailPort)\b/;

export const HOW_TO_CONNECT = 'app:\n    env: { SMTP_HOST: 127.0.0.1, SMTP_PORT: "${mailPort}" }';

export function writtenPort({ mail }: SettingsShape): string | undefined {
  return typeof mail === 'object' && mail.port !== undefined ? String(mail.port) : undefined;
}

export const declareMailPort: SettingsCompiler['declareValues'] = ({ written, values }, { mailPort = SOME_PORT }) => {
  values.remember('mailPort', String(mailPort));
  try {
    values.remember('mailPort', values.fill(writtenPort(written) ?? String(mailPort)));
  } catch {
    // A port that cannot be filled in is reported with the rest of the settings.
  }
};

export function compileMail({ shape, written, values, collector }: SettingsInput): Partial<Settings> {
  if (shape.mail) {
    const port = writtenPort(written);
    const isShared = port !== undefined && !PER_WORKER.test(port);
    return { mail: { port: Number(values.get('mailPort')), isShared } };
  }
  const use = findMailPort(written);
  // An environment may turn mail off, and still inherit the app's variables.
  if (use && !('mail' in written) && !collector.incomplete.has(written))
    collector.error(use, 'Nothing listens on ${mailPort}.', 'Add this line to the settings: mail: true');
  return {};
}

/** Where the settings first use `${mailPort}`. */
export function findMailPort(holder: object): Source | undefined {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (typeof value === 'string' && MAIL_PORT.test(value)) return valueSource(holder, key);
    const inner = typeof value === 'object' && value !== null && findMailPort(value);
    if (inner) return inner;
  }
  return undefined;
}

export function refuseSharedPort({ mail, workers }: Settings): void {
  if (!mail?.isShared) return;
  throw new UsageError(
    `Each of the ${workers} workers catches its own mail, but they cannot all have the mail port ${mail.port}. Give each a port of its own in spec-run.yaml:\n` +
      `  mail: true\n  ${HOW_TO_CONNECT}\nOr run with --workers 1.`,
  );
}
