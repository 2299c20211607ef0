import { UsageError } from '../common/errors.js';
import { escapeRegExp } from '../common/escape-regexp.js';
import { likelyMeant, quote } from '../common/wording.js';
import type { Session } from './dialects/dialect.js';
import type { DatabaseDeps } from './scenario/deps.js';
import { findNamed } from './schema.js';
import { settingOf } from './settings.js';

interface Ignorable {
  name: string;
  sql: string;
  partOf?: string;
}

/** What one entry of `ignore` stands for. A `*` in it stands for any text. */
export function fitsIgnored<T extends Ignorable>(all: T[], entry: string): T[] {
  const named = findNamed(all, entry);
  const pattern = new RegExp(`^${entry.split('*').map(escapeRegExp).join('.*')}$`, 'i');
  const fits = ({ name, sql }: T): boolean => pattern.test(name) || pattern.test(sql.replaceAll('"', ''));
  const fitting = named ? [named] : entry.includes('*') ? all.filter(fits) : [];
  return all.filter((each) => fitting.some((whole) => each === whole || each.partOf === whole.name));
}

/** `ignored` has quoted names. One that looks like a slip is refused, since the table that was meant would be rolled back. */
export async function readIgnored(
  admin: Session,
  { settings, tables }: DatabaseDeps,
): Promise<{ ignored: string[]; unknown: string[] }> {
  const { ignore } = settings;
  if (ignore.length === 0) return { ignored: [], unknown: [] };
  const all: Ignorable[] = [...(await tables.all(admin)), ...((await admin.dialect.catalog.sequences?.(admin)) ?? [])];
  const unknown = ignore.filter((entry) => fitsIgnored(all, entry).length === 0);
  const others = all.map(({ name }) => name).filter((name) => !ignore.includes(name));
  for (const entry of unknown) {
    const meant = entry.includes('*') ? undefined : likelyMeant(entry, others);
    if (!meant) continue;
    throw new UsageError(
      `${settingOf(settings)}.ignore names ${quote(entry)}, but there is no such table. Did you mean ${quote(meant)}?`,
    );
  }
  return { ignored: ignore.flatMap((entry) => fitsIgnored(all, entry).map(({ sql }) => sql)), unknown };
}
