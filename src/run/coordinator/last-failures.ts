import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../../common/errors.js';
import { mask } from '../../common/secrets.js';
import { REPORT_FOLDER } from '../../report/formats.js';
import type { Scenario } from '../../report/scenario.js';

interface Note {
  file: string;
  line: number;
  name: string;
}

function pathIn(root: string): string {
  return join(root, REPORT_FOLDER, 'failed.json');
}

export function noteFailures(root: string, scenarios: readonly Scenario[]): void {
  const notes = scenarios.map(({ pickle, line }): Note => ({ file: pickle.uri, line, name: mask(pickle.name) }));
  try {
    if (notes.length === 0) return rmSync(pathIn(root), { force: true });
    mkdirSync(dirname(pathIn(root)), { recursive: true });
    writeFileSync(pathIn(root), `${JSON.stringify(notes, null, 2)}\n`);
  } catch {
    // Writing the reports says what is wrong with the folder.
  }
}

/** Mending a scenario moves the lines below it, so its name counts first, and its line only among namesakes. */
export function lastFailures(root: string, scenarios: readonly Scenario[]): Scenario[] {
  const byFile = new Map<string, Scenario[]>();
  for (const scenario of scenarios) {
    if (!byFile.get(scenario.pickle.uri)?.push(scenario)) byFile.set(scenario.pickle.uri, [scenario]);
  }
  const chosen = new Set(
    readNotes(root).flatMap(({ file, line, name }) => {
      const inFile = byFile.get(file) ?? [];
      const namesakes = inFile.filter(({ pickle }) => pickle.name === name);
      const onLine = (namesakes.length > 0 ? namesakes : inFile).filter((scenario) => scenario.line === line);
      return onLine.length > 0 ? onLine : namesakes;
    }),
  );
  if (chosen.size === 0) throw new UsageError('--failed selects nothing: no such scenario failed in the last run.');
  return scenarios.filter((scenario) => chosen.has(scenario));
}

function readNotes(root: string): Note[] {
  try {
    return [...(JSON.parse(readFileSync(pathIn(root), 'utf8')) as Note[])];
  } catch {
    return [];
  }
}
