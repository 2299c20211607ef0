import { basename, dirname } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import type { Diagnostic } from '../common/source.js';
import { quote, suggest } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import type { Settings } from '../model/settings.js';
import { Values } from '../model/values.js';
import { fillCommand } from './app-command.js';
import type { CacheTask } from './cache.js';
import { compileSettings, type SettingsCompiler, type WorkerValues } from './compile/settings.js';
import type { DiagnosticCollector } from './diagnostics.js';
import { parseDotEnv } from './dotenv.js';
import { findSettingsFile } from './files.js';
import { ProjectFolder } from './folder.js';
import type { SettingsShape } from './generated/shapes.js';
import { validate } from './validate.js';
import { filledIn, merged } from './yaml/combine.js';
import { isMapping, valueSource } from './yaml/positions.js';
import { readYaml } from './yaml/read-yaml.js';

export interface LoadOptions {
  cwd: string;
  /** The settings file, or its folder. Left out, it is looked for in and above `cwd`. */
  config?: string;
  /** One of the settings' `environments`. */
  env?: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

export interface LoadedSettings {
  /** The absolute folder of spec-run.yaml. */
  root: string;
  /** The process's variables, over those of `.env`. */
  env: Environment;
  diagnostics: Diagnostic[];
  /** The settings as they are written, with the environment merged in. */
  written: SettingsShape;
  settingsFor(worker: WorkerValues): Settings;
}

/** Throws a UsageError where there is no settings file, or no such environment. */
export function readSettings(
  { cwd, config, env: environment }: LoadOptions,
  capabilities: readonly SettingsCompiler[],
  { source, collector }: CacheTask,
): LoadedSettings {
  const file = findSettingsFile(cwd, config, source);
  if (!file)
    throw new UsageError(`There is no spec-run.yaml in or above ${cwd}. To start a project, run: spec-run init`);
  const root = dirname(file);
  const folder = new ProjectFolder(root, source);
  const env = { ...readDotEnv(folder, collector), ...process.env };
  const written = withEnvironment(readSettingsFile(folder, basename(file), collector), environment, collector);
  const values = new Values(env);
  const settingsFor = (own: WorkerValues): Settings => {
    values.remember('worker', String(own.worker));
    values.remember('port', String(own.port));
    for (const { declareValues } of capabilities) declareValues?.({ written, values }, own);
    const filled = [filledIn(written, values, collector)];
    validate('settings', filled, 0, collector);
    const shape = filled[0] as SettingsShape;
    try {
      if (shape.app?.command !== undefined) shape.app.command = fillCommand(written.app!.command!, values);
    } catch (error) {
      collector.error(valueSource(written.app!, 'command'), messageOf(error));
    }
    return compileSettings({ shape, written, values, folder, collector }, capabilities);
  };
  // Some mistakes show only once the values are filled in.
  settingsFor({ worker: 0, port: 3000 });
  return { root, env, written, settingsFor, diagnostics: collector.diagnostics };
}

function readDotEnv(folder: ProjectFolder, collector: DiagnosticCollector): Environment {
  const text = folder.isFile('.env') && folder.read('.env', collector);
  return text ? parseDotEnv(text, collector) : {};
}

function readSettingsFile(folder: ProjectFolder, path: string, collector: DiagnosticCollector): SettingsShape {
  const text = folder.read(path, collector);
  const { documents, unreadable } = readYaml(path, text ?? '', collector);
  const [first, second] = documents.flatMap((document, index) => (document === null ? [] : index));
  if (second !== undefined) {
    const fix = 'Remove the line of --- above, or move this into a folder such as pages/.';
    collector.error(valueSource(documents, second), 'The settings file holds the settings and no more.', fix);
  }
  if (first !== undefined) validate('settings', documents, first, collector);
  const written = documents[first ?? -1];
  const settings = isMapping(written) ? written : {};
  if (text === undefined || unreadable !== '' || (first !== undefined && settings !== written))
    collector.incomplete.add(settings);
  return settings;
}

function withEnvironment(
  settings: SettingsShape,
  name: string | undefined,
  collector: DiagnosticCollector,
): SettingsShape {
  const names = Object.keys(settings.environments ?? {});
  const chosen = names.find((each) => name !== undefined && nameKey(each) === nameKey(name));
  if (name !== undefined && chosen === undefined && !collector.incomplete.has(settings)) {
    const fix = suggest(name, names) || 'Add it to the settings, under "environments:".';
    throw new UsageError(`There is no environment ${quote(name)}. ${fix}`);
  }
  const result: SettingsShape = merged(
    settings,
    chosen === undefined ? {} : settings.environments![chosen]!,
    collector,
  );
  delete result.environments;
  return result;
}
