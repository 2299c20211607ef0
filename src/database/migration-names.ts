/** Those of a folder's files that are applied, in their order. */
export function migrationsAmong(names: string[]): string[] {
  return names
    .filter((name) => /^[^.].*(?<!\.down)\.sql$/i.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}
