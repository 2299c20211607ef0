// Where the drafts of `spec-run scan` go.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import { quote } from '../common/wording.js';
import { DISK } from '../project/file-source.js';
import { MODEL_FOLDERS } from '../project/files.js';
import type { WrittenModel } from '../scan/write-model.js';

export const YAML_FILE = /\.ya?ml$/i;

/** For several pages, whatever is not named like a YAML file is a folder. */
function isFolder(out: string, pages: number): boolean {
  return pages > 1 && !YAML_FILE.test(out) && DISK.kindOf(out) !== 'file';
}

export function refuseToOverwrite(out: string, pages: number): void {
  if (isFolder(out, pages)) return;
  if (DISK.kindOf(out) === 'folder')
    throw new UsageError(`${out} is a folder. Name a file, as in: --out pages/cart.yaml`);
  if (existsSync(out))
    throw new UsageError(
      `${out} is there already, and scan never overwrites. Add --update to add what is new to it, or choose another name.`,
    );
}

export function deliver(models: WrittenModel[], out: string | undefined, root: string): void {
  const whole = models.map(({ yaml }) => yaml).join('---\n');
  if (out === undefined) return void process.stdout.write(whole);
  const pages = models.filter(({ kind }) => kind === 'page');
  const files = isFolder(out, pages.length) ? fileForEach(models, out) : new Map([[out, whole]]);
  for (const [file, yaml] of files) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, yaml, { flag: 'wx' });
    } catch (error) {
      process.stdout.write(whole);
      throw new UsageError(`${file} cannot be written, so the model is printed above: ${messageOf(error)}`);
    }
  }
  const steps = pages.map(({ name }) => `\n  Given I open the ${quote(name)} page`);
  console.log(`Wrote ${[...files.keys()].join(', ')}. A scenario can now begin with:${steps.join('')}`);
  const [first = ''] = files.keys();
  const [folder = ''] = relative(root, resolve(first)).split(sep);
  if (!MODEL_FOLDERS.includes(folder.toLowerCase()) || !YAML_FILE.test(first))
    console.error('For that, it must be a .yaml file in pages/, beside spec-run.yaml.');
}

function fileForEach(models: WrittenModel[], out: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const { kind, name, yaml } of models) {
    const folder = kind === 'component' && basename(out) === 'pages' ? join(dirname(out), 'components') : out;
    const stem = (name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [kind]).join('-').slice(0, 60);
    let file = join(folder, `${stem}.yaml`);
    for (let number = 2; files.has(file) || existsSync(file); number++) file = join(folder, `${stem}-${number}.yaml`);
    files.set(file, yaml);
  }
  return files;
}
