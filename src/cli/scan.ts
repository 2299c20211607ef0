import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { Unreachable } from '../browser/errors.js';
import { formatDiagnostics } from '../check/format-diagnostics.js';
import { messageOf, StepFailure, Unavailable, UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { fileAndLine } from '../common/source.js';
import { quote } from '../common/wording.js';
import type { Settings } from '../model/settings.js';
import { DISK } from '../project/file-source.js';
import { findSettingsFile, MODEL_FOLDERS } from '../project/files.js';
import type { Project } from '../project/project.js';
import { Terminal } from '../report/terminal.js';
import { listens } from '../run/app/probe.js';
import type { RunOptions } from '../run/worker/protocol.js';
import { workerSettings } from '../run/worker/settings.js';
import { visit } from '../run/worker/visit.js';
import { addressToScan } from '../scan/page-address.js';
import { doubtsAbout, scanPage } from '../scan/scan-page.js';
import { surveyScript } from '../scan/survey-tab.js';
import { writeModel } from '../scan/write-model.js';
import { freePort } from '../system/free-port.js';
import { emptyProject } from '../workspace/empty.js';
import { type LoadedProject, Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';
import { onInterrupt } from './interrupt.js';

interface ScanCommand extends Omit<RunOptions, 'cwd'> {
  url?: string;
  after?: string[];
  out?: string;
  name?: string;
}

const warn = (text: string): void => console.error(mask(text));

export async function scan(command: ScanCommand): Promise<number> {
  const { url, out, name } = command;
  const options = { ...command, cwd: process.cwd() };
  const steps = (command.after ?? []).map((step) => step.trim().replace(/^(Given|When|Then|And|But|\*)\s+/i, ''));
  if (url === undefined && steps.length === 0) throw new UsageError('Say which page, as in: spec-run scan /cart');
  if (out !== undefined) refuseToOverwrite(out);
  const { project, vocabulary, errors } = await load(options, steps.length > 0);
  refuseTakenName(name, project);
  const all = workerSettings(project, options, { worker: 0, port: await freePort(), mailPort: await freePort() });
  const address = url === undefined ? undefined : addressToScan(url, all.baseUrl);
  const settings =
    steps.length > 0 || (await needsApp(address!, all))
      ? all
      : { ...all, app: undefined, database: undefined, databases: [], mail: undefined };
  const stopper = new AbortController();
  onInterrupt(new Terminal(process.stderr), () => stopper.abort(new StepFailure('The scan was interrupted.')));
  const plan = { project, vocabulary, steps, settings, runtime: surveyScript(), signal: stopper.signal, warn };
  try {
    const survey = await visit(plan, (session) => scanPage(session, address, settings.timeout).catch(blameAddress));
    doubtsAbout(survey, address).forEach(warn);
    deliver(writeModel(survey, { model: project.model, baseUrl: settings.baseUrl, name: name?.trim() }), out, project);
    return EXIT.passed;
  } catch (error) {
    if (stopper.signal.aborted) return EXIT.interrupted;
    if (errors) warn(`${errors}\n`);
    throw error;
  }
}

/** Only mistakes in the settings stop a scan: other files may well name the page that is still to be described. */
async function load(options: RunOptions, runsSteps: boolean): Promise<LoadedProject & { errors?: string }> {
  const file = findSettingsFile(options.cwd, options.config);
  if (!file && options.env === undefined) return emptyProject(options.cwd);
  const { project, vocabulary, diagnostics } = await new Workspace(options).load();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const inSettings = errors.filter(({ source }) => resolve(project.root, source.file) === file);
  if (inSettings.length > 0) throw new UsageError(formatDiagnostics(inSettings, project.root));
  return {
    project,
    vocabulary,
    errors: runsSteps && errors.length > 0 ? formatDiagnostics(errors, project.root) : undefined,
  };
}

/** Not for a page of another site, nor where the app is running already. */
async function needsApp(address: string, { baseUrl, app }: Settings): Promise<boolean> {
  const url = new URL(address);
  if (baseUrl === undefined || url.origin !== new URL(baseUrl).origin) return false;
  return !app || !(await listens(url));
}

function blameAddress(error: unknown): never {
  throw error instanceof Unreachable ? new Unavailable(error.message) : error;
}

function refuseToOverwrite(out: string): void {
  if (DISK.kindOf(out) === 'folder')
    throw new UsageError(`${out} is a folder. Name a file, as in: --out pages/cart.yaml`);
  if (existsSync(out))
    throw new UsageError(
      `${out} is there already, and scan never overwrites. Choose another name, or leave out --out.`,
    );
}

function refuseTakenName(name: string | undefined, { model }: Project): void {
  if (name?.trim() === '') throw new UsageError('--name needs a name, as in: --name Cart');
  const page = name === undefined ? undefined : model.pages.get(name);
  if (page)
    throw new UsageError(
      `There is a page ${quote(page.name)} already, at ${fileAndLine(page.source)}. Choose another name.`,
    );
}

function deliver({ name, yaml }: { name: string; yaml: string }, out: string | undefined, { root }: Project): void {
  if (out === undefined) return void process.stdout.write(yaml);
  try {
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, yaml, { flag: 'wx' });
  } catch (error) {
    process.stdout.write(yaml);
    throw new UsageError(`${out} cannot be written, so the model is printed above: ${messageOf(error)}`);
  }
  console.log(`Wrote ${out}. A scenario can now begin with:\n  Given I open the ${quote(name)} page`);
  const [folder = ''] = relative(root, resolve(out)).split(sep);
  if (!MODEL_FOLDERS.includes(folder.toLowerCase()) || !/\.ya?ml$/i.test(out))
    warn('For that, it must be a .yaml file in pages/, beside spec-run.yaml.');
}
