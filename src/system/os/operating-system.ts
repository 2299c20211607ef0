import type { SpawnOptions } from 'node:child_process';

export interface Launch {
  command: string;
  args: string[];
  options?: Pick<SpawnOptions, 'shell' | 'detached' | 'windowsHide' | 'env'>;
}

/** All that differs between Windows and the others. Each is plain data and functions, so Linux can test both. */
export interface OperatingSystem {
  /** A value, for the place in a line of the shell that follows `before`, so that it stays one argument. */
  quoteArgument(value: string, before: string): string;
  /** The files that a program's name or path may stand for. */
  programFiles(name: string): string[];
  isProgram(path: string): boolean;
  /** Where programs are installed that are not on PATH. `paths` has those of macOS and of Windows. */
  installed(paths: { mac?: string[]; windows?: string[] }): string[];
  /** Such as "156.0.8078.73". */
  versionOf(browser: string): string | undefined;
  /** How to start a process so that `endTree` reaches all that it starts. */
  launch(command: string, args: string[], options: { shell?: boolean; ipc?: boolean }): Launch;
  endTree(pid: number, signal: NodeJS.Signals, isRunning: boolean): void;
  /** A process that waits for the end of its input. Then it ends a tree, if one is given, and removes folders. */
  guardian(pid: string, folders: string[]): Launch;
  /** A process that runs a script at the end of its input. The script waits for that too. */
  afterInput(script: string): Launch;
}
