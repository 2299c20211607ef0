// Which of a folder's files are migrations, and in what order, as each tool has it.
import { posix, resolve } from 'node:path';
import type { ProjectFolder } from '../../project/folder.js';

export interface Migration {
  /** What it is recorded as. */
  name: string;
  /** From the project's root. */
  file: string;
  /** Flyway: a `repeatable` one runs again when it has changed, and a `baseline` stands for all up to its version. */
  kind: 'plain' | 'versioned' | 'repeatable' | 'baseline' | 'folder';
  version?: bigint[];
}

const FLYWAY = /^(?:([VBU])(\d+(?:[._]\d+)*)(?:__.*)?|(R)__.*)\.sql$/;
const CALLBACK = /^(before|after)[A-Z]\w*\.sql$/;
const IN_OWN_FOLDER = ['migration.sql', 'up.sql'];
const DEEPEST = 5;

export function migrationsIn(project: ProjectFolder, folder: string): Migration[] {
  const names = namesIn(project, folder);
  const files = names.filter((name) => /\.sql$/i.test(name) && !undoes(name, names));
  const all = [
    ...files.map((name): Migration => ({ name, file: posix.join(folder, name), kind: 'plain' })),
    ...names.flatMap((name) => inSubfolder(project, folder, name)),
  ].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return all.some(({ file }) => FLYWAY.test(posix.basename(file)) && file.includes('__')) ? inFlywayOrder(all) : all;
}

/** Migrations that are programs, which only their own tool can run. */
export function programsIn(project: ProjectFolder, folder: string): string[] {
  return namesIn(project, folder).filter((name) => /^V?\d.*\.(go|[cm]?[jt]s|py|rb|php|java|kt|cs|exs)$/.test(name));
}

export function compareVersions(one: bigint[], other: bigint[]): number {
  const gaps = (one.length > other.length ? one : other).map((_, at) => (one[at] ?? 0n) - (other[at] ?? 0n));
  return Math.sign(Number(gaps.find((gap) => gap !== 0n) ?? 0));
}

export function versionOf(text: string): bigint[] {
  return text.split(/[._]/).map(BigInt);
}

function namesIn(project: ProjectFolder, folder: string): string[] {
  return project.source.list(resolve(project.root, folder)).filter((name) => !name.startsWith('.'));
}

/** `2-scale-down.sql` undoes nothing, unless it stands beside its counterpart. */
function undoes(name: string, names: string[]): boolean {
  const [, stem, sign] = /^(?:(.*)([._-]))?(?:down|undo|rollback)(?:\..*)?\.sql$/i.exec(name) ?? [];
  if (stem === undefined) return /^down\.sql$/i.test(name);
  return sign === '.' || [`${stem}${sign}up.sql`, `${stem}.sql`].some((other) => names.includes(other));
}

/** Prisma and Diesel give each migration a folder. Flyway looks for its files at any depth. */
function inSubfolder(project: ProjectFolder, folder: string, name: string): Migration[] {
  const path = posix.join(folder, name);
  if (!project.isFolder(path) || name.split('/').length > DEEPEST) return [];
  const names = namesIn(project, path);
  const own = name.includes('/') ? undefined : IN_OWN_FOLDER.find((file) => names.includes(file));
  if (own) return [{ name, file: posix.join(path, own), kind: 'folder' }];
  return names.flatMap((inner): Migration[] =>
    FLYWAY.test(inner) && inner.includes('__')
      ? [{ name: `${name}/${inner}`, file: posix.join(path, inner), kind: 'plain' }]
      : inSubfolder(project, folder, `${name}/${inner}`),
  );
}

function inFlywayOrder(all: Migration[]): Migration[] {
  const withPrefix = (prefix: string, kind: Migration['kind']): Migration[] =>
    all
      .flatMap((each) => {
        const [, letter, version, repeatable] = FLYWAY.exec(posix.basename(each.file)) ?? [];
        return (letter ?? repeatable) === prefix ? { ...each, kind, version: versionOf(version ?? '0') } : [];
      })
      .sort(
        (a, b) => compareVersions(a.version, b.version) || (posix.basename(a.file) < posix.basename(b.file) ? -1 : 1),
      );
  const named = (pattern: RegExp): Migration[] => all.filter(({ name }) => pattern.test(name));
  const others = all.filter(({ name, file }) => !FLYWAY.test(posix.basename(file)) && !CALLBACK.test(name));
  const isEarly = ({ name }: Migration): boolean => name.localeCompare('V', 'en') < 0;
  return [
    ...named(/^beforeMigrate(__.*)?\.sql$/),
    ...others.filter(isEarly),
    ...withPrefix('B', 'baseline').slice(-1),
    ...withPrefix('V', 'versioned'),
    ...others.filter((each) => !isEarly(each)),
    ...withPrefix('R', 'repeatable'),
    ...named(/^afterMigrate(Applied)?(__.*)?\.sql$/),
  ];
}
