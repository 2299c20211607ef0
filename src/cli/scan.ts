import { resolve } from 'node:path';
import { Unreachable } from '../browser/errors.js';
import type { BrowserSession } from '../browsing/session.js';
import { formatDiagnostics } from '../check/format-diagnostics.js';
import { StepFailure, Unavailable, UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { fileAndLine } from '../common/source.js';
import { quote } from '../common/wording.js';
import type { Survey } from '../in-page/survey/draft.js';
import type { Settings } from '../model/settings.js';
import { DISK } from '../project/file-source.js';
import { findSettingsFile } from '../project/files.js';
import type { Project } from '../project/project.js';
import { Terminal } from '../report/terminal.js';
import { listens } from '../run/app/probe.js';
import type { RunOptions } from '../run/worker/protocol.js';
import { workerSettings } from '../run/worker/settings.js';
import { visit } from '../run/worker/visit.js';
import { judgeSurvey } from '../scan/doubts.js';
import { type KnownContainer, KnownModel } from '../scan/known-model.js';
import { addressToScan } from '../scan/page-address.js';
import { scanPage } from '../scan/scan-page.js';
import { surveyScript } from '../scan/survey-tab.js';
import { typedWords } from '../scan/typed-words.js';
import { updateModel } from '../scan/update-model.js';
import { writeModels } from '../scan/write-model.js';
import { freePort } from '../system/free-port.js';
import { emptyProject } from '../workspace/empty.js';
import { type LoadedProject, Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';
import { onInterrupt } from './interrupt.js';
import { deliver, refuseToOverwrite, YAML_FILE } from './scan-output.js';
import { SavedModel } from './scan-update.js';

interface ScanCommand extends Omit<RunOptions, 'cwd'> {
  urls: string[];
  after?: string[];
  out?: string;
  name?: string;
  update?: boolean;
}

interface ScanContext {
  session: BrowserSession;
  /** One that is left out stands for the page on which the steps end. */
  addresses: (string | undefined)[];
  settings: Settings;
  typed: string[];
}

const warn = (text: string): void => console.error(mask(text));

export async function scan(command: ScanCommand): Promise<number> {
  const { update } = command;
  const options = { ...command, cwd: process.cwd() };
  const steps = (command.after ?? []).map((step) => step.trim().replace(/^(Given|When|Then|And|But|\*)\s+/i, ''));
  // As in: spec-run scan /cart --update pages/cart.yaml
  const file = update ? command.urls.find((url) => YAML_FILE.test(url) && DISK.kindOf(url) === 'file') : undefined;
  const [urls, out, name] = [
    [...new Set(command.urls)].filter((url) => url !== file),
    file ?? command.out,
    command.name?.trim(),
  ];
  if (name === '') throw new UsageError('--name needs a name, as in: --name Cart');
  if (name !== undefined && urls.length > 1)
    throw new UsageError('--name is for one page. Leave it out, or scan one address.');
  if (out !== undefined && !update) refuseToOverwrite(out, urls.length);
  const { project, vocabulary, errors, hasProject } = await load(options, steps.length > 0);
  const isFile = out !== undefined && DISK.kindOf(out) !== 'folder';
  const readSaved = (): SavedModel =>
    new SavedModel({ root: project.root, hasProject, file: isFile ? out : undefined, name });
  if (!update) refuseTakenName(name, project);
  const ownUrl = update ? readSaved().chosen?.url : undefined;
  if (urls.length === 0 && steps.length === 0) {
    if (ownUrl === undefined || ownUrl.includes('{'))
      throw new UsageError('Say which page, as in: spec-run scan /cart');
    urls.push(ownUrl);
  }
  const all = workerSettings(project, options, { worker: 0, port: await freePort(), mailPort: await freePort() });
  const addresses = [...new Set(urls.map((url) => addressToScan(url, all.baseUrl)))];
  const settings =
    steps.length > 0 || (await Promise.all(addresses.map((address) => needsApp(address, all)))).includes(true)
      ? all
      : { ...all, app: undefined, database: undefined, databases: [], mail: undefined };
  const stopper = new AbortController();
  onInterrupt(new Terminal(process.stderr), () => stopper.abort(new StepFailure('The scan was interrupted.')));
  const plan = { project, vocabulary, steps, settings, runtime: surveyScript(), signal: stopper.signal, warn };
  const contextOf = (session: BrowserSession): ScanContext => ({
    session,
    addresses: addresses.length > 0 ? addresses : [undefined],
    settings,
    // Only now is it known which of them were passwords.
    typed: typedWords(steps, project.model.flows),
  });
  try {
    if (update) await visit(plan, (session) => updatePages(contextOf(session), readSaved, project.root));
    else {
      const model = new KnownModel(project.catalogue);
      const surveys = await visit(plan, (session) => surveyPages(contextOf(session), model));
      const { models, incomplete } = writeModels(surveys, { model, baseUrl: settings.baseUrl, name });
      for (const each of incomplete)
        warn(
          `These pages have more in the component ${quote(each)} than it names. To add that, scan one again with --update.`,
        );
      deliver(models, out, project.root);
    }
    return EXIT.passed;
  } catch (error) {
    if (stopper.signal.aborted) return EXIT.interrupted;
    if (errors) warn(`${errors}\n`);
    throw error;
  }
}

async function surveyPages(
  { session, addresses, settings, typed }: ScanContext,
  { components }: KnownModel,
): Promise<Survey[]> {
  const surveys: Survey[] = [];
  for (const address of addresses) {
    const survey = await scanPage(session, address, settings.timeout, () => ({ typed, entries: [], components })).catch(
      blameAddress,
    );
    judgeSurvey(survey, address, addresses.length > 1).forEach(warn);
    if (surveys.some(({ url }) => url === survey.url))
      warn(`${address} led to ${survey.url}, which is drafted only once.`);
    else surveys.push(survey);
  }
  return surveys;
}

/** The files are read again for each page, since the one before may have added to a component that both use. */
async function updatePages(
  { session, addresses, settings, typed }: ScanContext,
  readSaved: () => SavedModel,
  root: string,
): Promise<void> {
  for (const address of addresses) {
    const saved = readSaved();
    const { model } = saved;
    // Where the browser was sent to sign in, that is the cause to report.
    let page: KnownContainer | Error | undefined;
    const survey = await scanPage(session, address, settings.timeout, (url) => {
      page = saved.pageAt(url, settings.baseUrl);
      return { typed, entries: page instanceof Error ? [] : page.entry.elements, components: model.components };
    }).catch(blameAddress);
    judgeSurvey(survey, address, true).forEach(warn);
    if (page instanceof Error) throw page;
    console.log(mask(updateModel(survey, page!, model, root).join('\n')));
  }
}

/** Only mistakes in the settings stop a scan: other files may well name the page that is still to be described. */
async function load(
  options: RunOptions,
  runsSteps: boolean,
): Promise<LoadedProject & { errors?: string; hasProject: boolean }> {
  const file = findSettingsFile(options.cwd, options.config);
  if (!file && options.env === undefined) return { ...emptyProject(options.cwd), hasProject: false };
  const { project, vocabulary, diagnostics } = await new Workspace(options).load();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const inSettings = errors.filter(({ source }) => resolve(project.root, source.file) === file);
  if (inSettings.length > 0) throw new UsageError(formatDiagnostics(inSettings, project.root));
  return {
    project,
    vocabulary,
    hasProject: true,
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

function refuseTakenName(name: string | undefined, { model }: Project): void {
  const page = name === undefined ? undefined : model.pages.get(name);
  if (page)
    throw new UsageError(
      `There is a page ${quote(page.name)} already, at ${fileAndLine(page.source)}. Choose another name, or add --update.`,
    );
}
