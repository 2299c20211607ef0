// Step files run in a process of their own, where printing, exiting or hanging cannot harm the server.
import { fork } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import { packagePath } from '../../common/package-root.js';
import { type DiagnosticCollector, startOf } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import type { LoadedCode } from '../../workspace/load-code.js';
import { type CodeDescription, codeFrom } from './description.js';

const LONGEST_LOAD_SECONDS = 20;

/** Loads one project's code, and again only when a file of it has been saved with a change. */
export class CodeLoader {
  private last?: { stamp: string; description: CodeDescription; code: LoadedCode };

  constructor(readonly isTrusted: boolean) {}

  /** The step files and what they import, relative to the project. */
  get files(): string[] {
    return this.last?.description.files ?? [];
  }

  get isComplete(): boolean {
    return this.last?.code.isComplete ?? true;
  }

  /** A module that was missing may be there now. */
  retryIfFailed(): void {
    if (this.isTrusted && !this.isComplete) this.last = undefined;
  }

  readonly load = async (
    folder: ProjectFolder,
    stepFiles: string[],
    collector: DiagnosticCollector,
  ): Promise<LoadedCode> => {
    const stampOf = (files: string[]): string => JSON.stringify(files.map((file) => [file, folder.textOf(file)]));
    const withSteps = (files: string[]): string[] => [...new Set([...stepFiles, ...files])];
    let { last } = this;
    if (last?.stamp !== stampOf(withSteps(this.files))) {
      const isRun = this.isTrusted && stepFiles.length > 0;
      const found = isRun ? await runInChild(folder, stepFiles) : unknownCode(folder, stepFiles);
      const files = found.files.map((path) => relative(folder.root, resolve(folder.root, path)).replaceAll(sep, '/'));
      const description = { ...found, files: withSteps(files) };
      last = this.last = { stamp: stampOf(description.files), description, code: codeFrom(description) };
    }
    for (const diagnostic of last.description.diagnostics) collector.add(diagnostic);
    return last.code;
  };
}

function unknownCode(folder: ProjectFolder, stepFiles: string[]): CodeDescription {
  // A hook may open a page, or give a name a value.
  const mayHaveHook = stepFiles.some((file) => /\bBefore\b/.test(folder.textOf(file)));
  return {
    steps: [],
    parameterTypes: [],
    beforeHooks: mayHaveHook ? [''] : [],
    detectors: [],
    isComplete: stepFiles.length === 0,
    diagnostics: [],
    files: [],
  };
}

function runInChild(folder: ProjectFolder, stepFiles: string[]): Promise<CodeDescription> {
  const child = fork(packagePath('dist', 'describe-code.js'), {
    cwd: folder.root,
    execArgv: [],
    // It keeps a wording that is a regular expression.
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  return new Promise((done) => {
    const finish = (description: CodeDescription): void => {
      clearTimeout(timer);
      process.off('exit', kill);
      kill();
      done(description);
    };
    const fail = (what: string): void => {
      const cause = `The step files ${what}, so their steps are not known.`;
      const fix = 'To see what they print, run: spec-run check';
      finish({
        ...unknownCode(folder, stepFiles),
        diagnostics: [{ severity: 'error', source: startOf(stepFiles[0]!), cause, fix }],
      });
    };
    const timer = setTimeout(fail, LONGEST_LOAD_SECONDS * 1000, `took over ${LONGEST_LOAD_SECONDS} seconds to load`);
    child.on('message', (sent: { description?: CodeDescription } | null) => {
      if (sent?.description) finish(sent.description);
    });
    child.on('error', ({ message }) => fail(`could not be run (${message})`));
    child.on('close', () => fail('ended the program as they were loaded'));
    child.send({ root: folder.root, stepFiles });
  });
}
