// Works out the edit for a planned repair, and proves it by compiling the edited text.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { fileAndLine } from '../common/source.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { type LineEdit, replaceLines } from '../project/edits/replace-lines.js';
import { applyEdits } from '../project/edits/text-edit.js';
import { ProjectFolder } from '../project/folder.js';
import type { Project } from '../project/project.js';
import { locatorEdits, withNewLocator } from './locator-edits.js';
import { inlineLocator } from './locator-text.js';
import { CHANGED_SINCE, type PlannedRepair } from './plan.js';
import { allUses, basisOf } from './uses.js';
import { WrittenLocators } from './written-locator.js';

export interface FileChange {
  /** From the project's root. */
  file: string;
  text: string;
  edit: LineEdit;
}

/** Gives the project as it is on the disk or, with `unsaved`, as it would be with that file's text. */
export type ProjectLoader = (unsaved?: { path: string; text: string }) => Project;

/** Gives the change, or why it cannot be made. */
export function changeFor({ proposal, locator, keys }: PlannedRepair, load: ProjectLoader): FileChange | string {
  const project = load();
  const before = allUses(project.model);
  const use = before.find(({ key }) => key === proposal.key);
  const written = use && basisOf(use) === proposal.basis && new WrittenLocators(project.catalogue).of(use);
  if (!written) return CHANGED_SINCE;
  const { path: file, text: parsed } = written.value.file;
  const text = new ProjectFolder(project.root).read(file, new DiagnosticCollector()) ?? '';
  const edit = replaceLines(text, parsed, locatorEdits(written, locator));
  const edited = load({ path: resolve(project.root, file), text: applyEdits(text, [edit]) });
  const expected = before.map((each) => [
    each.key,
    keys.includes(each.key) ? withNewLocator(each.locator, locator) : each.locator,
  ]);
  const errors = ({ diagnostics }: Project): number =>
    diagnostics.filter(({ severity }) => severity === 'error').length;
  const isExact = isDeepStrictEqual(
    allUses(edited.model).map((each) => [each.key, each.locator]),
    expected,
  );
  if (isExact && errors(edited) <= errors(project)) return { file, text, edit };
  const place = fileAndLine({ file, line: edit.line });
  return `The YAML at ${place} cannot be changed without changing something else, as through an alias. Change it by hand, to: ${inlineLocator(locator)}`;
}

/** A unified diff, with a line of context on each side. */
export function diffOf({ file, text, edit }: FileChange): string[] {
  const lines = text.replace(/\n$/, '').split('\n');
  const [removed, added] = [text.slice(edit.start, edit.end).split('\n'), edit.text.split('\n')];
  const first = edit.line - 1;
  const [above, below] = [lines.slice(Math.max(0, first - 1), first), lines.slice(first + removed.length).slice(0, 1)];
  const range = (changed: string[]): string =>
    `${edit.line - above.length},${above.length + changed.length + below.length}`;
  return [
    `--- ${file}`,
    `+++ ${file}`,
    `@@ -${range(removed)} +${range(added)} @@`,
    ...above.map((line) => ` ${line}`),
    ...removed.map((line) => `-${line}`),
    ...added.map((line) => `+${line}`),
    ...below.map((line) => ` ${line}`),
  ];
}
