// A file with nearly the right name, or in nearly the right folder, would leave its scenarios or detectors out unseen.
import { basename, resolve } from 'node:path';
import { likelyMeant } from '../common/wording.js';
import { type DiagnosticCollector, startOf } from './diagnostics.js';
import type { ProjectFolder } from './folder.js';

const OTHER_NAMES = /^(scenarios?|datasets?|test[ _-]?data|page[ _-]?objects?|models?|step[ _-]?definitions?)$/i;
/** Backups, files that were turned off on purpose, and those of other jobs. */
const SET_ASIDE =
  /(~|\.(bak|orig|old|off|skip|disabled|wip|sw.|tmp|csv|json|html?|png|jpe?g|gif|pdf|db|sql|log|t?gz|zip))$|^(readme|contributing|changelog|agents|notes)\b/i;
const LARGEST_LOOKED_AT = 200_000;

const MODEL = /^(?:[ \t]*(?:#.*|---)?\n)*(page|component|collection|detector|flow|dataset): *\S/;
const FOLDER_OF: Record<string, string> = { dataset: 'data' };

export function isNearlyNamed(name: string, folders: string[]): boolean {
  return OTHER_NAMES.test(name) || likelyMeant(name.trim(), folders) !== undefined;
}

export function warnIfMeantToBeRead(path: string, folder: ProjectFolder, collector: DiagnosticCollector): void {
  const name = basename(path);
  const fix = SET_ASIDE.test(name) ? undefined : adviceOn(path, folder);
  if (fix) collector.warn(startOf(path), `${name} is not read.`, fix);
}

function adviceOn(path: string, folder: ProjectFolder): string | undefined {
  if (/\.(feature|ya?ml)\.(txt|rtf|docx?)$/i.test(path) && !/^spec-run\./i.test(path))
    return 'Save it as plain text, and take the last ending off its name.';
  const isSmall = folder.isFile(path) && folder.source.sizeOf(resolve(folder.root, path)) <= LARGEST_LOOKED_AT;
  const text = isSmall ? folder.textOf(path).replace(/\r\n?/g, '\n') : '';
  const [top = ''] = path.toLowerCase().split('/');
  if (/\.[cm]?[jt]s$/i.test(path))
    return path.includes('/') &&
      /^import .* from ['"]spec-run['"]/m.test(text) &&
      /^(Given|When|Then|defineStep)\(/m.test(text)
      ? 'Move it to steps/.'
      : undefined;
  if (/\.feature$/i.test(path)) return 'Move it to features/.';
  const hasScenario = /^\s*(Feature|Scenario( Outline)?):/m.test(text) && /^\s*(Given|When|Then|\*) /m.test(text);
  const [, ending = ''] = /\.([^./]+)$/.exec(path) ?? [];
  if ((hasScenario && (path.includes('/') || ending !== 'md')) || likelyMeant(ending, ['feature']))
    return `End its name in .feature${top === 'features' ? '' : ', and move it to features/'}.`;
  const [, kind] = MODEL.exec(text.slice(0, 2000)) ?? [];
  if (!kind) return undefined;
  const home = FOLDER_OF[kind] ?? `${kind}s`;
  return /\.ya?ml$/i.test(path)
    ? `Move it to ${home}/.`
    : `End its name in .yaml${top === home ? '' : `, and keep it in ${home}/`}.`;
}
