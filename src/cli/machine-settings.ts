import { ProjectErrors } from '../common/errors.js';
import type { Settings } from '../model/settings.js';
import { findSettingsFile } from '../project/files.js';
import { withBrowser } from '../run/worker/settings.js';
import { emptyProject } from '../workspace/empty.js';
import { Workspace } from '../workspace/workspace.js';

export interface MachineOptions {
  config?: string;
  env?: string;
  browser?: string;
}

/** For commands that also work outside a project, where the defaults hold. */
export function machineSettings({ config, env, browser }: MachineOptions): Settings {
  const cwd = process.cwd();
  const { settingsFor, diagnostics } = findSettingsFile(cwd, config)
    ? new Workspace({ cwd, config, env }).settings()
    : emptyProject(cwd).project;
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new ProjectErrors(diagnostics);
  return withBrowser(settingsFor({ worker: 0, port: 3000 }), browser);
}
