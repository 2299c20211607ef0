import { messageOf } from '../common/errors.js';
import { quote, quoteAll, suggest } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import type { Settings } from '../model/settings.js';
import { parseTemplate } from '../model/template.js';
import { fillCommand } from '../project/app-command.js';
import { hidePassword, type SettingsInput } from '../project/compile/settings.js';
import type { SettingsShape } from '../project/generated/shapes.js';
import { keySource, valueSource } from '../project/yaml/positions.js';
import { type Address, BadAddress } from './address/address.js';
import { parseAddress } from './address/parse.js';
import { engineOf } from './dialects/engines.js';

export type DatabaseShape = NonNullable<SettingsShape['database']>;

export interface MigrationCommand {
  command: string;
  env: Record<string, string>;
}

export interface DatabaseSettings {
  /** Its key under `databases`. The default one has none. */
  name?: string;
  url: string;
  disposable: boolean;
  isolation: 'restore' | 'transaction' | 'none';
  /** A folder, or a command. */
  migrations?: string | MigrationCommand;
  baseline: string[];
  ignore: string[];
  /** The address holds `${worker}` or `${port}`, so each worker has a database of its own. */
  perWorker: boolean;
}

declare module '../model/settings.js' {
  interface Settings {
    database?: DatabaseSettings;
    /** Those beside the default one. */
    databases?: DatabaseSettings[];
  }
}

export function allDatabases({ database, databases = [] }: Settings): DatabaseSettings[] {
  return database ? [database, ...databases] : databases;
}

/** With no `name`, it is the default one. */
export function isNamed(database: { name?: string }, name: string | undefined): boolean {
  return database.name === undefined || name === undefined
    ? database.name === name
    : nameKey(database.name) === nameKey(name);
}

export function noSuchDatabase(name: string | undefined, names: string[]): { cause: string; fix: string } {
  if (name === undefined) {
    return {
      cause: 'This names no database, and the settings have no default one.',
      fix: `Name one of: ${quoteAll(names)}.`,
    };
  }
  const fix =
    suggest(name, names) || `Add it to spec-run.yaml, as in:\n  databases:\n    ${name}: { url: "sqlite:other.db" }`;
  return { cause: `There is no database ${quote(name)}.`, fix };
}

/** Where it stands in spec-run.yaml. */
export function settingOf({ name }: { name?: string }): string {
  return name === undefined ? 'database' : `databases.${name}`;
}

/** Each database as it is written, by its name. */
export function writtenDatabases({ database, databases }: SettingsShape): [string | undefined, DatabaseShape][] {
  const all = [[undefined, database] as const, ...Object.entries(databases ?? {})];
  return all.flatMap(([name, shape]) => (shape ? [[name, shape] as [string | undefined, DatabaseShape]] : []));
}

export function compileDatabases(input: SettingsInput): Pick<Settings, 'database' | 'databases'> {
  const { shape, written, collector } = input;
  const asWritten = new Map(writtenDatabases(written));
  const places = new Map<string, DatabaseSettings>();
  const all = writtenDatabases(shape).flatMap(([name, database]): DatabaseSettings[] => {
    const migrations = migrationsOf(name, database, asWritten.get(name)!, input);
    const { url, disposable = false, isolation = 'restore', baseline = [], ignore = [] } = database;
    if (url === undefined) {
      const source = name === undefined ? keySource(shape, 'database') : keySource(shape.databases!, name);
      if (!collector.incomplete.has(database))
        collector.error(source, `${quote(name ?? 'database')} needs "url".`, 'Add it, as in:\n  url: sqlite:shop.db');
      return [];
    }
    const perWorker = isPerWorker(asWritten.get(name)!.url ?? '');
    const lists = { baseline: [baseline].flat(), ignore: [ignore].flat() };
    const settings = {
      ...(name !== undefined && { name }),
      url,
      disposable,
      isolation,
      migrations,
      ...lists,
      perWorker,
    };
    const address = addressOf(database, input);
    const place =
      address &&
      disposable &&
      JSON.stringify([address.name, address.server?.host, address.server?.port, address.server?.socket]);
    if (place && places.has(place)) {
      const cause = `This is the same database as that under ${quote(settingOf(places.get(place)!))}.`;
      collector.error(
        valueSource(database, 'url'),
        cause,
        'List it once. A table of another schema is named like "billing.invoices".',
      );
    }
    if (place) places.set(place, settings);
    return [settings];
  });
  return {
    database: all.find(({ name }) => name === undefined),
    databases: all.filter(({ name }) => name !== undefined),
  };
}

function addressOf(database: DatabaseShape, { folder, collector }: SettingsInput): Address | undefined {
  const [url, source] = [database.url!, valueSource(database, 'url')];
  hidePassword(url);
  try {
    const address = parseAddress(url, folder.root);
    if (address.unknown.length > 0) {
      collector.add({
        severity: 'warning',
        source,
        cause: `spec-run does not know ${quoteAll(address.unknown)} in this address, and connects without.`,
      });
    }
    return address;
  } catch (error) {
    if (!(error instanceof BadAddress)) throw error;
    if (engineOf(url)) return void collector.error(source, `This address ${error.message}`);
    const fix =
      'Write it like sqlite:shop.db, mysql://user:password@host:3306/name or postgres://user:password@host:5432/name.';
    return void collector.error(source, 'This is not the address of a database.', fix);
  }
}

/** A schema for each worker is not enough, since a lock and a rollback cover the whole database. */
function isPerWorker(url: string): boolean {
  const parts = parseTemplate(url.replace(/[?&](\w*schema|search_path|options|application_name)=[^&]*/gi, ''));
  return parts.some((part) => 'name' in part && /^(worker|port)$/.test(part.name));
}

/** A text that names no folder and holds a space is a command. */
function migrationsOf(
  name: string | undefined,
  database: DatabaseShape,
  written: DatabaseShape,
  { shape, folder, values, collector }: SettingsInput,
): DatabaseSettings['migrations'] {
  const { migrations, url = '' } = database;
  if (migrations === undefined) return undefined;
  const source = valueSource(database, 'migrations');
  if (typeof migrations === 'string' && (folder.isFolder(migrations) || !/\s/.test(migrations))) {
    const fix =
      'Give the folder of *.sql files, relative to spec-run.yaml. For a command, write: migrations: { command: ... }';
    if (!folder.isFolder(migrations)) collector.error(source, `There is no folder ${quote(migrations)}.`, fix);
    return migrations;
  }
  const line = typeof written.migrations === 'string' ? written.migrations : written.migrations?.command;
  // The application's own DATABASE_URL is in its tool's spelling, but names the default database.
  const inherited =
    name === undefined ? { DATABASE_URL: url, ...shape.app?.env } : { ...shape.app?.env, DATABASE_URL: url };
  try {
    return {
      command: fillCommand(line ?? '', values),
      env: { ...inherited, ...(typeof migrations === 'object' && migrations.env) },
    };
  } catch (error) {
    return void collector.error(source, messageOf(error));
  }
}
