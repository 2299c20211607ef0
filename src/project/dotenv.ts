// Reads .env as it is meant. dotenv alone ends a value at any #, keeps curly quotes, and skips what it cannot read.
import { createRequire } from 'node:module';
import { withoutInvisible } from '../common/invisible.js';
import type { DiagnosticCollector } from './diagnostics.js';
import { warnOfInvisibleMarks } from './invisible-marks.js';

const FILE = '.env';
const ENTRY = /^(\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*)(.*?)\s*$/;
const CURLY = /^(?:[“”„](.*)[“”"]|"([^"]*)[“”]|[‘’‚](.*)[‘’']|'([^']*)[‘’])(?:\s+#.*)?$/;

export function parseDotEnv(text: string, collector: DiagnosticCollector): Record<string, string> {
  // What stands around a name or a value is no part of it.
  const clean = text.replace(/^[^=\n]*=[\p{Cf} ]*|[\p{Cf} ]+$/gmu, withoutInvisible);
  warnOfInvisibleMarks(FILE, clean, collector);
  const values = (createRequire(import.meta.url)('dotenv') as typeof import('dotenv')).parse(clean);
  const lines = clean.split('\n');
  const latest = new Map<string, { written: string; line: number }>();
  for (let index = 0; index < lines.length; index++) {
    const [, , name, written = ''] = ENTRY.exec(lines[index]!) ?? [];
    if (name === undefined && !/^\s*(#|$)/.test(lines[index]!))
      collector.warn(
        { file: FILE, line: index + 1, column: 1 },
        'This line sets no variable.',
        'Write it like: NAME=value',
      );
    if (name === undefined) continue;
    latest.set(name, { written, line: index + 1 });
    index += furtherLines(written, lines.slice(index + 1));
  }
  for (const [name, { written, line }] of latest) {
    const { value = values[name], cause } = reread(written);
    const fix = `Put straight quotation marks around the value, as in: ${name}='…'`;
    if (cause) collector.warn({ file: FILE, line, column: 1 }, `The value of ${name} ${cause}`, fix);
    if (value !== undefined) values[name] = value;
  }
  return values;
}

/** A quoted value may go on over several lines. */
function furtherLines(written: string, following: string[]): number {
  const [mark] = /^["'`]/.exec(written) ?? [];
  if (!mark || written.includes(mark, 1) || CURLY.test(written)) return 0;
  const end = following.findIndex((line) => line.includes(mark));
  return end >= 0 &&
    following[end]!.replace(/\s+#.*/, '')
      .trimEnd()
      .endsWith(mark)
    ? end + 1
    : 0;
}

/** Gives a value only where it differs from dotenv's. */
function reread(written: string): { value?: string; cause?: string } {
  const curly = CURLY.exec(written);
  if (curly) return { value: curly.slice(1).join('') };
  if (/^"[A-Za-z]:.*(?<!\\)\\[nr]/.test(written))
    return { cause: 'holds \\n or \\r, which is a line break between double quotation marks. Use single ones.' };
  if (/^["'`]/.test(written)) return {};
  const value = written.replace(/(^|\s+)#(\s.*|$)|\s+#.*/, '');
  if (value.includes('#'))
    return { value, cause: 'holds a #. It is read whole here, but other programs may end it there.' };
  if (/\S #\S/.test(written)) return { cause: 'ends before the #, which begins a comment.' };
  return /\S[\u00a0\u202f]\S/.test(value)
    ? { cause: 'holds a no-break space. If it came by pasting, type it again.' }
    : {};
}
