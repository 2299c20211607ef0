import type { Diagnostic, Source } from '../common/source.js';

/** Collects mistakes, each once. */
export class DiagnosticCollector {
  private readonly found = new Map<string, Diagnostic>();
  private readonly ownIncomplete = new Set<object>();

  /**
   * Parts of the model that a mistake left incomplete. A name that is missing from one of them is no mistake of its own.
   */
  readonly incomplete = {
    add: (part: object): void => void this.ownIncomplete.add(part),
    has: (part: object): boolean => this.ownIncomplete.has(part) || this.earlier?.incomplete.has(part) === true,
  };

  /** `earlier` holds what the work before this has found. */
  constructor(private earlier?: DiagnosticCollector) {}

  /** Takes in a copy of what `other` has found. That one is cached, so it lets go of the work before it. */
  include(other: DiagnosticCollector): void {
    other.earlier = undefined;
    for (const part of other.ownIncomplete) this.ownIncomplete.add(part);
    for (const each of other.found.values())
      this.add(each.scenarios ? { ...each, scenarios: new Set(each.scenarios) } : each);
  }

  error(source: Source, cause: string, fix?: string): void {
    this.add({ severity: 'error', source, cause, ...(fix && { fix }) });
  }

  warn(source: Source, cause: string, fix?: string): void {
    this.add({ severity: 'warning', source, cause, ...(fix && { fix }) });
  }

  add(diagnostic: Diagnostic): void {
    const { file, line, column } = diagnostic.source;
    const key = `${file}:${line}:${column}:${diagnostic.cause}`;
    const same = this.found.get(key);
    if (!same) this.found.set(key, diagnostic);
    else for (const id of diagnostic.scenarios ?? []) same.scenarios?.add(id);
  }

  /** In the order of files and lines. */
  get diagnostics(): Diagnostic[] {
    const byFile = (a: Source, b: Source): number => Number(a.file > b.file) - Number(a.file < b.file);
    return [...this.found.values()].sort(
      ({ source: a }, { source: b }) => byFile(a, b) || a.line - b.line || a.column - b.column,
    );
  }
}

export function startOf(file: string): Source {
  return { file, line: 1, column: 1 };
}

/** A fix that shows how the line should read. */
export function writeInstead(line: string): string {
  return `Write:\n  ${line.trimEnd()}`;
}
