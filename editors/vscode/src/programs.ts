// Finds a project, and the programs to start for it. It needs nothing of VS Code.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** To be started with no shell. */
export interface Program {
  command: string;
  args: string[];
  env: Record<string, string>;
}

export const MODEL_FOLDERS = ['pages', 'components', 'collections', 'detectors', 'flows', 'data'];
const INSTALLED = join('node_modules', 'spec-run', 'bin', 'spec-run.js');

function nearest(folder: string, names: string[]): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), names);
}

export function projectOf(file: string): string | undefined {
  return nearest(dirname(file), ['spec-run.yaml', 'spec-run.yml']);
}

/** The project of a YAML file in one of the folders that hold models. */
export function projectOfModel(file: string): string | undefined {
  const root = projectOf(file);
  return root && MODEL_FOLDERS.includes(relative(root, file).split(sep)[0]!.toLowerCase()) ? root : undefined;
}

/** The `spec-run` command for a project. Nothing is taken from the `untrusted` folders, even by way of PATH. */
export function findSpecRun(
  root: string,
  untrusted: string[],
  path = process.env.PATH ?? '',
): (Program & { home: string }) | undefined {
  const barred = untrusted.flatMap((folder) => (existsSync(folder) ? [folder, realpathSync(folder)] : []));
  const isAllowed = (file: string): boolean =>
    statSync(file, { throwIfNoEntry: false })?.isFile() === true &&
    !barred.some((folder) => isInside(file, folder) || isInside(realpathSync(file), folder));
  const folders = path
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  const own = untrusted.length === 0 ? nearest(root, [INSTALLED]) : undefined;
  // npm links the command to its script, and on Windows keeps the package beside it.
  const script = [
    ...(own ? [join(own, INSTALLED)] : []),
    ...folders.flatMap((folder) => [join(folder, 'spec-run'), join(folder, INSTALLED)]),
  ]
    .filter(isAllowed)
    .map((file) => realpathSync(file))
    .find((file) => basename(file) === 'spec-run.js');
  if (!script) return undefined;
  const node = folders
    .map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'))
    .find(isAllowed);
  const env: Program['env'] = node ? {} : { ELECTRON_RUN_AS_NODE: '1' };
  return { command: node ?? process.execPath, args: [script], env, home: dirname(dirname(script)) };
}

/** What names a feature, or the scenario on one of its lines. It begins with a dot, so that it is never read as an option. */
export function runArgument(root: string, file: string, line?: number): string {
  return `./${relative(root, file).replaceAll(sep, '/')}${line === undefined ? '' : `:${line}`}`;
}

function isInside(file: string, folder: string): boolean {
  const way = relative(folder, file);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
