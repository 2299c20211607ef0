import { CAPABILITIES } from '../capabilities/list.js';
import { Values } from '../model/values.js';
import { Catalogue } from '../project/compile/catalogue.js';
import { compileModel } from '../project/compile/model.js';
import { compileSettings } from '../project/compile/settings.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { ProjectFolder } from '../project/folder.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import { BUILT_IN_STEPS } from './load-code.js';
import type { LoadedProject } from './workspace.js';

/** For a command that also works where there is no project: default settings, the built-in steps, and no files. */
export function emptyProject(root: string): LoadedProject {
  const collector = new DiagnosticCollector();
  const folder = new ProjectFolder(root);
  const catalogue = new Catalogue([], collector);
  const project = {
    root,
    env: process.env,
    written: {},
    settingsFor: () =>
      compileSettings({ shape: {}, written: {}, values: new Values({}), folder, collector }, CAPABILITIES),
    catalogue,
    model: compileModel(catalogue, folder, collector),
    featureFiles: [],
    stepFiles: [],
    diagnostics: [],
  };
  return { project, vocabulary: new Vocabulary(BUILT_IN_STEPS) };
}
