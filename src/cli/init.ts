import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import { settingsIn } from '../project/files.js';
import { ProjectFolder } from '../project/folder.js';
import { editorFiles, sampleFiles } from '../project/starter.js';
import { EXIT } from './exit.js';

export async function init({ dir, config }: { dir?: string; config?: string }): Promise<number> {
  const named = config !== undefined && /\.ya?ml$/i.test(config) ? config : undefined;
  const root = resolve(dir ?? (named ? dirname(named) : config) ?? '.');
  const settings = basename(named ?? settingsIn(root) ?? 'spec-run.yaml');
  // Samples would only fail beside settings for another site.
  const isNew = !exists(join(root, settings));
  const samples = isNew
    ? [...sampleFiles()].map(([path, text]) => [path === 'spec-run.yaml' ? settings : path, text])
    : [];
  const files = [...samples, ...editorFiles(root)] as [string, string][];
  const kept = files.filter(([path]) => exists(join(root, path)));
  const written = files.filter((file) => !kept.includes(file));
  for (const [path, text] of written) write(join(root, path), text);
  if (!isNew) console.log(`${settings} is there already, so no sample was written.`);
  list('Wrote', written);
  list('Kept as they were', kept);
  adviseOnEditor(root, kept);
  if (isNew) console.log(nextSteps(root, named && settings));
  return EXIT.passed;
}

function exists(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    const isBlocked = /^(ENOTDIR|EEXIST)/.test(messageOf(error));
    throw new UsageError(
      `${path} cannot be written: ${isBlocked ? 'a file stands where a folder is needed.' : messageOf(error)}`,
    );
  }
}

function list(heading: string, files: [string, string][]): void {
  const paths = new Set(files.map(([path]) => path.replace(/[^/]*\.schema\.json$/, '')));
  if (paths.size > 0) console.log(`${heading}:${[...paths].map((path) => `\n  ${path}`).join('')}\n`);
}

function adviseOnEditor(root: string, kept: [string, string][]): void {
  const [path, wanted] = kept.find(([each]) => each === '.vscode/settings.json') ?? [];
  if (path && !new ProjectFolder(root).textOf(path).includes('model.schema.json')) {
    console.log(
      `For completion in VS Code, add this to ${path}:\n${JSON.stringify(JSON.parse(wanted!)).slice(1, -1)}\n`,
    );
  }
}

function nextSteps(root: string, settings?: string): string {
  const folder = relative(process.cwd(), root);
  const shown = folder.startsWith('..') ? root : folder;
  const cd = folder === '' ? '' : `\n  cd ${/^[\w./-]+$/.test(shown) ? shown : `"${shown}"`}`;
  const command = `spec-run${settings && settings !== 'spec-run.yaml' ? ` --config ${settings}` : ''}`;
  return `Run the sample scenarios:${cd}\n  ${command}\n\nThen read features/shopping-list.feature. "spec-run steps" lists the steps that you can write.`;
}
