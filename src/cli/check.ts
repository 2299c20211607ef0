import { formatDiagnostics } from '../check/format-diagnostics.js';
import { plural } from '../common/wording.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';

export async function check({ config, env }: { config?: string; env?: string }): Promise<number> {
  const { project, diagnostics, scenarios } = await new Workspace({ config, env, cwd: process.cwd() }).check();
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  if (diagnostics.length > 0) console.log(`${formatDiagnostics(diagnostics, project.root, process.stdout)}\n`);
  const checked = `${plural(scenarios, 'scenario')} in ${plural(project.featureFiles.length, 'feature')}`;
  const found = `${errors > 0 ? plural(errors, 'mistake') : 'no mistakes'}${warnings > 0 ? `, ${plural(warnings, 'warning')}` : ''}`;
  console.log(`Checked ${checked}: ${found}.`);
  return errors > 0 ? EXIT.wrong : EXIT.passed;
}
