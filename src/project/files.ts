// Finds a project, and the files that belong to it.
import { dirname, join, resolve } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import { DiagnosticCollector, startOf } from './diagnostics.js';
import { DISK } from './file-source.js';
import type { ProjectFolder } from './folder.js';
import { isNearlyNamed, warnIfMeantToBeRead } from './unread-files.js';

const SETTINGS_FILES = ['spec-run.yaml', 'spec-run.yml'];
export const MODEL_FOLDERS = ['pages', 'components', 'collections', 'detectors', 'flows', 'data'];
const READ_FOLDERS = [...MODEL_FOLDERS, 'features', 'steps'];
const MODEL_FILE = /\.ya?ml$/i;
const FEATURE_FILE = /\.feature$/i;

/** What editors, office programs and package managers leave beside people's files. */
const NOT_THE_USERS = /^(\.|~\$|node_modules$|__MACOSX$)/;

export interface ProjectFiles {
  models: string[];
  features: string[];
  steps: string[];
}

/** The settings file that `config` names, or else the nearest one in or above `cwd`. */
export function findSettingsFile(cwd: string, config?: string, source = DISK): string | undefined {
  if (config !== undefined) {
    const path = resolve(cwd, config);
    const file = source.kindOf(path) === 'folder' ? settingsIn(path, source) : source.kindOf(path) && path;
    if (!file) throw new UsageError(`There is no settings file at ${config}.`);
    return file;
  }
  const folder = resolve(cwd);
  return (
    settingsIn(folder, source) ??
    (dirname(folder) === folder ? undefined : findSettingsFile(dirname(folder), undefined, source))
  );
}

export function settingsIn(folder: string, source = DISK): string | undefined {
  const [file, twin] = SETTINGS_FILES.map((name) => join(folder, name)).filter((path) => source.kindOf(path));
  if (twin) throw new UsageError(`${folder} holds both spec-run.yaml and spec-run.yml. Keep one of them.`);
  return file;
}

/** Paths relative to `root`, with forward slashes, in a fixed order. */
export function findProjectFiles(folder: ProjectFolder, collector: DiagnosticCollector): ProjectFiles {
  const top = folder.source.list(folder.root).sort();
  const under = (folders: string[]): string[] =>
    top
      .filter((name) => folders.includes(name.toLowerCase()))
      .flatMap((name) => walk(folder, name, new Set(), collector));
  const [inModels, inFeatures] = [under(MODEL_FOLDERS), under(['features'])];
  const others = top.filter((name) => !NOT_THE_USERS.test(name) && !READ_FOLDERS.includes(name.toLowerCase()));
  const nearby = others.filter(
    (name) => !folder.isFolder(name) || (isNearlyNamed(name, READ_FOLDERS) && !holdsProject(folder, name)),
  );
  const unread = [
    ...inModels.filter((path) => !MODEL_FILE.test(path)),
    ...inFeatures.filter((path) => !FEATURE_FILE.test(path)),
    ...nearby.flatMap((name) => walk(folder, name, new Set(), new DiagnosticCollector())),
  ];
  for (const path of unread) warnIfMeantToBeRead(path, folder, collector);
  if (!top.includes('.env') && top.includes('.env.txt'))
    collector.warn(startOf('.env.txt'), '.env.txt is not read.', 'Take the last ending off its name.');
  return {
    models: inModels.filter((path) => MODEL_FILE.test(path)),
    features: inFeatures.filter((path) => FEATURE_FILE.test(path)),
    steps: under(['steps']).filter((path) => /(?<!\.(d|test|spec))\.[cm]?[jt]s$/i.test(path)),
  };
}

function holdsProject(folder: ProjectFolder, name: string): boolean {
  return SETTINGS_FILES.some((file) => folder.isFile(`${name}/${file}`));
}

function walk(folder: ProjectFolder, path: string, seen: Set<string>, collector: DiagnosticCollector): string[] {
  if (!folder.isFolder(path)) return [path];
  try {
    // A link may lead back into a folder that has been read.
    const real = folder.source.realPath(join(folder.root, path));
    if (seen.has(real)) return [];
    seen.add(real);
    return folder.source
      .list(join(folder.root, path))
      .filter((name) => !NOT_THE_USERS.test(name))
      .sort()
      .flatMap((name) => walk(folder, `${path}/${name}`, seen, collector));
  } catch (error) {
    collector.error(startOf(path), `This folder cannot be read: ${messageOf(error)}`);
    return [];
  }
}
