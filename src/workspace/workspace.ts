import { CAPABILITIES } from '../capabilities/list.js';
import { type CheckedScenarios, type CheckSchedule, checkScenarios } from '../check/check-project.js';
import type { Diagnostic } from '../common/source.js';
import { Cache } from '../project/cache.js';
import { Catalogue } from '../project/compile/catalogue.js';
import { compileModel } from '../project/compile/model.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { readDocuments } from '../project/documents.js';
import { DISK, type FileSource } from '../project/file-source.js';
import { findProjectFiles } from '../project/files.js';
import { ProjectFolder } from '../project/folder.js';
import { type FeatureFile, FeatureReader } from '../project/gherkin/read-feature.js';
import { type LoadedSettings, type LoadOptions, readSettings } from '../project/load-settings.js';
import type { Project } from '../project/project.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import { loadCode, type LoadedCode } from './load-code.js';

export interface LoadedProject {
  project: Project;
  vocabulary: Vocabulary;
}

export interface CheckedProject extends LoadedProject, CheckedScenarios {
  project: Project & { features: FeatureFile[] };
  /** Errors and warnings, in the order of files and lines. */
  diagnostics: Diagnostic[];
  /** The work that this check could not take over from the one before, such as "check features/cart.feature". */
  redone: string[];
}

/**
 * One project: its files, settings, model and code. Each call reads the files as they are then, and redoes only the work
 * that depends on what has changed. All throw a UsageError where there is no settings file, or no such environment.
 */
export class Workspace {
  private readonly cache: Cache;
  private lastId = 0;

  constructor(
    private readonly options: LoadOptions,
    source: FileSource = DISK,
    /** An editor runs a project's code in another process, or not at all. */
    private readonly codeLoader: typeof loadCode = loadCode,
  ) {
    this.cache = new Cache(source);
  }

  settings(collector = new DiagnosticCollector()): LoadedSettings {
    return this.cache.get('settings', [], collector, (task) => readSettings(this.options, CAPABILITIES, task));
  }

  /** The settings and the model. None of the project's code is run. */
  project(collector = new DiagnosticCollector()): Project {
    const { cache } = this;
    const settings = this.settings(collector);
    const { root } = settings;
    const files = findProjectFiles(new ProjectFolder(root, cache.source), collector);
    const documents = files.models.map((path) =>
      cache.get(`read ${path}`, [root], collector, (task) =>
        readDocuments(new ProjectFolder(root, task.source), path, task.collector),
      ),
    );
    const compiled = cache.get('model', [root, ...documents], collector, (task) => {
      const catalogue = new Catalogue(documents, task.collector);
      return { catalogue, model: compileModel(catalogue, new ProjectFolder(root, task.source), task.collector) };
    });
    return {
      ...settings,
      ...compiled,
      featureFiles: files.features,
      stepFiles: files.steps,
      diagnostics: collector.diagnostics,
    };
  }

  /** All that is needed to run a scenario. */
  async load(): Promise<LoadedProject & { diagnostics: Diagnostic[] }> {
    const collector = new DiagnosticCollector();
    const { project, vocabulary } = await this.loadInto(collector);
    return { project, vocabulary, diagnostics: collector.diagnostics };
  }

  /** Reads the features too, and finds all that can be known without a browser or a database. */
  async check(schedule?: CheckSchedule): Promise<CheckedProject> {
    const { cache } = this;
    const collector = new DiagnosticCollector();
    const { project, vocabulary, code } = await this.loadInto(collector);
    const newId = (): string => String(this.lastId++);
    const features = project.featureFiles.flatMap(
      (path) =>
        cache.get(`read ${path}`, [code], collector, (task) => {
          const folder = new ProjectFolder(project.root, task.source);
          return new FeatureReader(folder, (step) => vocabulary.fitsCustomStep(step), task.collector, newId).read(path);
        }) ?? [],
    );
    const checked = await checkScenarios(
      { project, features, vocabulary, capabilities: CAPABILITIES, schedule },
      cache,
      collector,
    );
    const { diagnostics } = collector;
    return {
      project: { ...project, features, diagnostics },
      vocabulary,
      diagnostics,
      ...checked,
      redone: cache.sweep(),
    };
  }

  private async loadInto(collector: DiagnosticCollector): Promise<LoadedProject & { code: LoadedCode }> {
    const { cache } = this;
    const project = this.project(collector);
    const { root, stepFiles, model } = project;
    const code = await cache.getAsync('code', [root, ...stepFiles], collector, (task) =>
      this.codeLoader(new ProjectFolder(root, task.source), stepFiles, task.collector),
    );
    // A module that was missing is no input that the cache knows of.
    if (!code.isComplete) cache.forget('code');
    const vocabulary = cache.get('vocabulary', [code, model], collector, (task) => {
      const made = new Vocabulary(code.definitions, model.flows, code.registry);
      if (!code.isComplete) task.collector.incomplete.add(made);
      return made;
    });
    return { project, vocabulary, code };
  }
}
