import { quote } from '../common/wording.js';
import { parseTemplate } from '../model/template.js';
import { hidePassword, missing, type SettingsInput } from '../project/compile/settings.js';
import { valueSource } from '../project/yaml/positions.js';
import { engineOf, ENGINES } from './dialects/engines.js';

export interface DatabaseSettings {
  url: string;
  disposable: boolean;
  isolation: 'restore' | 'transaction' | 'none';
  migrations?: string;
  baseline: string[];
  ignore: string[];
  /** The address holds `${worker}` or `${port}`, so each worker has a database of its own. */
  perWorker: boolean;
}

declare module '../model/settings.js' {
  interface Settings {
    database?: DatabaseSettings;
  }
}

export function compileDatabase({ shape, written, folder, collector }: SettingsInput): DatabaseSettings | undefined {
  const { database } = shape;
  if (!database) return undefined;
  const { url, migrations, disposable = false, isolation = 'restore', baseline = [], ignore = [] } = database;
  if (migrations !== undefined && !folder.isFolder(migrations)) {
    const fix = 'Give the folder of *.sql files, relative to spec-run.yaml.';
    collector.error(valueSource(database, 'migrations'), `There is no folder ${quote(migrations)}.`, fix);
  }
  if (url === undefined) return missing(shape, 'database', 'url: sqlite:shop.db', collector);
  hidePassword(url);
  if (!isAddress(url)) {
    const fix =
      'Write it like sqlite:shop.db, mysql://user:password@host:3306/name or postgres://user:password@host:5432/name.';
    collector.error(valueSource(database, 'url'), 'This is not the address of a database.', fix);
  }
  const perWorker = parseTemplate(written.database?.url ?? '').some(
    (part) => 'name' in part && /^(worker|port)$/.test(part.name),
  );
  return { url, disposable, isolation, migrations, baseline: [baseline].flat(), ignore: [ignore].flat(), perWorker };
}

function isAddress(url: string): boolean {
  const engine = engineOf(url);
  return engine !== undefined && (ENGINES[engine].isFile ? /^\w+:./ : /^\w+:\/\/./).test(url);
}
