import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { messageOf } from '../common/errors.js';
import { packagePath } from '../common/package-root.js';
import type { Source } from '../common/source.js';
import { quote, suggest } from '../common/wording.js';
import * as api from '../index.js';
import { startOf, type DiagnosticCollector } from '../project/diagnostics.js';
import { DISK } from '../project/file-source.js';
import type { ProjectFolder } from '../project/folder.js';
import { registerInto, type Registry } from '../vocabulary/registry.js';

const require = createRequire(import.meta.url);
const CUCUMBER = '@cucumber/cucumber';
const REGISTERS = /^(Given|When|Then|define[A-Z]\w+|Before\w*|After\w*|set[A-Z]\w+)$/;
const TOP_LEVEL_AWAIT = /^(?:(?:export )?(?:const|let|var) [^=\n]+= *\(?|for )?await\b/m;

/** Runs the project's step files afresh, and says whether all of them loaded. */
export function loadCustomSteps(
  folder: ProjectFolder,
  files: string[],
  registry: Registry,
  collector: DiagnosticCollector,
): Promise<boolean> {
  return registerInto(registry, async () => {
    // Node names a module by its real path.
    const root = folder.source.realPath(folder.root);
    let current = files[0]!;
    let loaded = true;
    const caller = (error = new Error()): Source => placeIn(root, error.stack ?? '') ?? startOf(current);
    const modules = {
      'spec-run': { ...api },
      [CUCUMBER]: cucumberStandIn((name) => reportCucumber(name, caller(), folder, collector)),
    };
    const unsaved = new Map(
      [...folder.source.unsaved].map(([path, text]) => [resolve(root, relative(folder.root, path)), text]),
    );
    const waits = files.map((file) => TOP_LEVEL_AWAIT.test(folder.textOf(file))).includes(true);
    const load = importer(root, waits, modules, unsaved);
    const restorers = [serveToRequire(modules), serveUnsaved(unsaved)];
    registry.locate = caller;
    for (current of files) {
      try {
        await load(join(root, current));
      } catch (error) {
        loaded = false;
        collector.error(...explain(error, root, folder, current));
      }
    }
    registry.locate = undefined;
    for (const restore of restorers) restore();
    // Reading them makes the files that were imported count among the inputs of this work.
    for (const path of usersModules(root)) folder.textOf(relative(root, path));
    return loaded;
  });
}

/**
 * jiti hands an ES module to Node when it may wait, and Node would look for `spec-run` in the project and never load the
 * file again. So files are loaded without waiting, unless one of them needs it.
 */
function importer(
  root: string,
  waits: boolean,
  virtualModules: Record<string, unknown>,
  unsaved: ReadonlyMap<string, string>,
): (path: string) => unknown {
  for (const path of usersModules(root)) delete require.cache[path];
  const jiti = createJiti(join(root, 'steps', 'index.js'), { virtualModules, nativeModules: installedPackages(root) });
  return (path) => {
    const text = path in require.cache ? undefined : unsaved.get(path);
    if (text !== undefined) return jiti.evalModule(text, { filename: path, async: waits, forceTranspile: true });
    return waits ? jiti.import(path) : jiti(path);
  };
}

function usersModules(root: string): string[] {
  return Object.keys(require.cache).filter((path) => isUsers(root, path));
}

function installedPackages(folder: string): string[] {
  const own = DISK.kindOf(join(folder, 'node_modules')) === 'folder' ? DISK.list(join(folder, 'node_modules')) : [];
  return dirname(folder) === folder ? own : [...own, ...installedPackages(dirname(folder))];
}

/** Neither jiti nor Node can be given the text of a file that another imports, and both read it with this function. */
function serveUnsaved(unsaved: ReadonlyMap<string, string>): () => void {
  const original = fs.readFileSync;
  if (unsaved.size > 0) {
    fs.readFileSync = ((path: string, options: 'utf8') =>
      (options ? unsaved.get(resolve(String(path))) : undefined) ?? original(path, options)) as typeof original;
  }
  return () => void (fs.readFileSync = original);
}

/** jiti leaves CommonJS files to Node, whose `require` must then give the same modules. */
function serveToRequire(modules: Record<string, unknown>): () => void {
  const original = Module.prototype.require;
  Module.prototype.require = function (this: Module, id: string): unknown {
    const ours = Object.hasOwn(modules, id) && (id !== CUCUMBER || !this.filename?.includes('node_modules'));
    return ours ? modules[id] : original.call(this, id);
  };
  return () => void (Module.prototype.require = original);
}

/** Steps given to Cucumber itself would never run. They are taken all the same, so that features are still checked. */
function cucumberStandIn(onUse: (name: string) => void): object {
  return new Proxy(
    {},
    {
      has: (_, name) => name !== 'then' && name !== 'default',
      get(_, name): unknown {
        if (typeof name !== 'string' || /^(then|default|__esModule)$/.test(name))
          return name === '__esModule' || undefined;
        if (!REGISTERS.test(name)) return (require(require.resolve(CUCUMBER)) as Record<string, unknown>)[name];
        return (...given: unknown[]): void => {
          onUse(name);
          (api as unknown as Record<string, ((...given: unknown[]) => void) | undefined>)[name]?.(...given);
        };
      },
    },
  );
}

function reportCucumber(name: string, caller: Source, folder: ProjectFolder, collector: DiagnosticCollector): void {
  const source = lineHolding(folder, caller.file, CUCUMBER) ?? caller;
  if (name in api) {
    const fix = `Import from "spec-run" instead, as in:\n  import { Given, When, Then } from 'spec-run';`;
    collector.error(source, `What is defined through ${CUCUMBER} never reaches spec-run.`, fix);
  } else collector.error(caller, `Cucumber's ${name} has no effect in spec-run.`, 'Remove it.');
}

function explain(error: unknown, root: string, folder: ProjectFolder, file: string): [Source, string, string?] {
  const message = messageOf(error);
  const stack = (error instanceof Error && error.stack) || '';
  const missing = /Cannot find (?:module|package) '([^']+)'/.exec(message)?.[1];
  const source = placeIn(root, `${message}\n${stack}`) ?? startOf(file);
  if (missing) {
    const fix = /^[./]/.test(missing) ? 'See that the path is right.' : `Install it: npm install --save-dev ${missing}`;
    return [lineHolding(folder, source.file, missing) ?? source, `There is no module ${quote(missing)}.`, fix];
  }
  const first = message.split('\n')[0]!.trim();
  if (/^(ParseError|SyntaxError)/.test(first) || error instanceof SyntaxError) {
    // Babel counts columns from 0.
    const place = { ...source, column: source.column + Number(first.startsWith('ParseError')) };
    return [place, `This is not valid code: ${first.replace(/^\w+Error: /, '')}`];
  }
  const unknown = /_specRun\d*\.(\w+)\)? is not a function/.exec(first)?.[1];
  if (unknown) return [source, `spec-run has no ${quote(unknown)}.`, suggest(unknown, Object.keys(api), 'It has')];
  return [source, `This file stopped with an error as it was loaded: ${first}`];
}

/** The first place in a stack trace that is in the user's own code. */
function placeIn(root: string, trace: string): Source | undefined {
  for (const text of trace.split('\n')) {
    const [, place, line, column] =
      /^\s*(?:at (?:async )?(?:[^(/\\]* \()?)?(.+?):(\d+)(?::(\d+))?\)?\s*$/.exec(text) ?? [];
    const path = place?.startsWith('file:') ? fileURLToPath(place) : place;
    if (!path || !isUsers(root, path)) continue;
    const isFrame = /^\s*at /.test(text);
    return {
      file: relative(root, path).replaceAll(sep, '/'),
      line: Number(line),
      column: isFrame ? 1 : Number(column ?? 1),
    };
  }
  return undefined;
}

function isUsers(root: string, path: string): boolean {
  const ours = ['dist', 'src', 'bin'].some((folder) => path.startsWith(packagePath(folder) + sep));
  return isAbsolute(path) && !ours && !relative(root, path).includes('node_modules');
}

function lineHolding(folder: ProjectFolder, file: string, text: string): Source | undefined {
  const lines = folder.textOf(file).split('\n');
  const index = lines.findIndex((line) => line.includes(`'${text}'`) || line.includes(`"${text}"`));
  return index < 0 ? undefined : { file, line: index + 1, column: lines[index]!.indexOf(text) + 1 };
}
