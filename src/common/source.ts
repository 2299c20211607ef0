/** A place in one of the project's files. `file` is relative to spec-run.yaml, with forward slashes; both numbers count from 1. */
export interface Source {
  file: string;
  line: number;
  column: number;
}

/** Something wrong in a file, in a tester's words. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  source: Source;
  cause: string;
  fix?: string;
  /** It is about a name that nothing uses, which a run does not mention. */
  unused?: true;
  /** The ids of the scenarios that it stops, where others can run all the same, as with a secret that is not set. */
  scenarios?: Set<string>;
}

export function fileAndLine({ file, line }: Pick<Source, 'file' | 'line'>): string {
  return `${file}:${line}`;
}
