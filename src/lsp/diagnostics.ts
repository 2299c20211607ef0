// A check's diagnostics as an editor shows them.
import { type Diagnostic as EditorDiagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { addSecret, looksSecret, mask } from '../common/secrets.js';
import type { Diagnostic, Source } from '../common/source.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { parseDotEnv } from '../project/dotenv.js';
import type { ProjectFolder } from '../project/folder.js';
import { featureLines } from './feature-lines.js';
import type { ProjectSession } from './project/session.js';
import { isFeature, isModel, SourceText, type TextSpan, withPlainLineEndings } from './source-text.js';

const SHORTEST_HIDDEN = 4;
const QUOTED_OR_VALUE = /^(?:["“„](?:[^"“”\\]|\\.)*["“”]|\$\{[^}]*\}|<[^<>]*>|@\S+)/;
/** It is about the whole step, though the step may begin with a quoted name. */
export const ABOUT_WORDING = /^(There is no step like|This step|This flow acts|Only a step)/;

export function editorDiagnostics(
  session: ProjectSession,
  diagnostics: Diagnostic[],
  only?: ReadonlySet<string>,
): Map<string, EditorDiagnostic[]> {
  const texts = new Map<string, SourceText>();
  const textOf = (file: string): SourceText =>
    texts.get(file) ?? texts.set(file, new SourceText(file, session.folder.textOf(file))).get(file)!;
  const hide = secretHider(session.folder);
  const byFile = new Map(
    [...session.openFiles].filter(isFeature).map((file) => [file, notesOn(textOf(file), session)]),
  );
  for (const diagnostic of diagnostics.filter(({ source }) => only?.has(source.file) ?? true)) {
    const { source, severity, cause, fix, unused } = diagnostic;
    const text = textOf(source.file);
    if (!byFile.has(source.file)) byFile.set(source.file, []);
    byFile.get(source.file)!.push({
      range: text.rangeOf(spanOf(diagnostic, text)),
      severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'spec-run',
      message: hide([cause, fix].filter(Boolean).join('\n'), source),
      ...(unused && { tags: [DiagnosticTag.Unnecessary] }),
    });
  }
  return byFile;
}

/** A diagnostic has only a start. It reaches to the end of the text, cell or value that begins there. */
export function spanOf({ source, cause }: Diagnostic, text: SourceText): TextSpan {
  const whole = text.spanOfLine(source.line - 1);
  const start = Math.max(whole.start, text.offsetAt({ line: source.line - 1, character: source.column - 1 }));
  if (start >= whole.end) return whole;
  const [before, rest] = [text.text.slice(whole.start, start), text.text.slice(start, whole.end)];
  const inBraces = !isFeature(text.file) && /[{[][^}\]]*$/.test(before) ? /^[^,}\]]+/ : undefined;
  const token = ABOUT_WORDING.test(cause)
    ? undefined
    : (QUOTED_OR_VALUE.exec(rest) ?? (before.startsWith('|') ? /^(?:[^|\\]|\\.)+/ : inBraces)?.exec(rest));
  return { start, end: start + (token?.[0] ?? rest).trimEnd().length };
}

export function noteOnFile(text: SourceText, message: string, line = 0): EditorDiagnostic {
  const range = text.rangeOf(text.spanOfLine(line));
  return { range, severity: DiagnosticSeverity.Information, source: 'spec-run', message };
}

/** What is not checked must not look as if it had been found right. */
function notesOn(text: SourceText, { latest, code }: ProjectSession): EditorDiagnostic[] {
  if (!/^features\//i.test(text.file))
    return [noteOnFile(text, 'This file is not in features/, so it is not checked.')];
  if (!latest || code.isComplete) return [];
  const why = code.isTrusted ? 'a step file could not be loaded' : 'the editor does not trust this folder';
  const message = `This is no built-in step and no flow. It may be a custom step, but those are not known, since ${why}.`;
  return featureLines(text.lines).lines.flatMap(({ kind, rest }, line) =>
    kind === 'step' && !/(?<!")<[^<>]+>(?!")/.test(rest) && latest.checked.vocabulary.find(rest).length === 0
      ? noteOnFile(text, message, line)
      : [],
  );
}

export function dotEnvOf(folder: ProjectFolder): Record<string, string> {
  const text = folder.textOf('.env');
  return text === '' ? {} : parseDotEnv(withPlainLineEndings(text), new DiagnosticCollector());
}

/** Values are filled in only in the settings, and step files may quote them in an error. There, each is shown by its name. */
function secretHider(folder: ProjectFolder): (message: string, source: Source) => string {
  const values = Object.entries(dotEnvOf(folder))
    .filter(([, value]) => value.length >= SHORTEST_HIDDEN)
    .sort(([, a], [, b]) => b.length - a.length);
  for (const [name, value] of values) if (looksSecret(name)) addSecret(value);
  return (message, { file }) => {
    const mayHoldValues = !isModel(file) && !isFeature(file);
    const hidden = mayHoldValues ? values : [];
    return mask(hidden.reduce((text, [name, value]) => text.replaceAll(value, () => `\${env.${name}}`), message));
  };
}
