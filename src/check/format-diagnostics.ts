import { type Colours, coloursFor } from '../common/colours.js';
import { codeOf, INVISIBLE } from '../common/invisible.js';
import { MASK, mask } from '../common/secrets.js';
import type { Diagnostic } from '../common/source.js';
import { ProjectFolder } from '../project/folder.js';

const WIDEST = 140;
const TYPED_PASSWORD = new RegExp(
  [
    String.raw`(?<=\b(?:type|enter|paste) ["“'])(?!\$\{).{1,200}?(?=["”'] in(?:to)? (?:the )?["“'][^"”']*pass(?:word|phrase))`,
    String.raw`(?<=pass(?:word|phrase)[^"”']{0,40}["”'](?: field)? with ["“'])(?!\$\{).{1,200}(?=["”'])`,
    String.raw`(?<=one-time code for ["“'])(?!\$\{)[^"”']{1,200}`,
  ].join('|'),
  'i',
);

/** Each mistake as `path:line:column`, the line itself, the cause and the fix. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  root: string,
  to: NodeJS.WriteStream = process.stderr,
): string {
  const colours = coloursFor(to);
  const files = new Map<string, string[]>();
  const blocks = diagnostics.map(({ severity, source: { file, line, column }, cause, fix }) => {
    if (!files.has(file))
      files.set(file, file.startsWith('.env') ? [] : new ProjectFolder(root).textOf(file).split(/\r+\n|[\r\n]/));
    const paint = severity === 'error' ? colours.red : colours.yellow;
    const heading = colours.bold(`${file}:${line}:${column}`) + (severity === 'warning' ? paint('  warning') : '');
    const advice = [cause, fix].filter(Boolean).join('\n').split('\n').map(printable);
    return [
      heading,
      ...frame(files.get(file)![line - 1] ?? '', line, column, { paint, dim: colours.dim }),
      ...advice,
    ].join('\n  ');
  });
  return mask(blocks.join('\n\n'));
}

function frame(
  written: string,
  line: number,
  column: number,
  { paint, dim }: Record<'paint' | 'dim', Colours['dim']>,
): string[] {
  if (written.trim() === '' || written.includes('\0')) return [];
  // Masked before it is cut, since a part of a secret would no longer be known as one.
  const [text, at] = [printable(written), printable(written.slice(0, column - 1)).length];
  const from = text.length > WIDEST ? Math.max(0, at - WIDEST / 2) : 0;
  const shown = (from > 0 ? '…' : '') + text.slice(from, from + WIDEST) + (text.length > from + WIDEST ? '…' : '');
  const gutter = ' '.repeat(String(line).length);
  return [
    `${dim(`${line} |`)} ${shown}`,
    `${dim(`${gutter} |`)} ${' '.repeat(at - from + Number(from > 0))}${paint('^')}`,
  ];
}

/** Without secrets, a password in an address, or signs that a terminal would act on or not show. */
function printable(text: string): string {
  const hidden = mask(text).replace(/(\/\/[^\s/:@]*:)(?!\$\{)\S{1,200}@/g, `$1${MASK}@`);
  return hidden
    .replace(TYPED_PASSWORD, MASK)
    .replaceAll('\t', '→ ')
    .replace(INVISIBLE, (mark) => `⟨${codeOf(mark)}⟩`)
    .replace(/\p{Cc}/gu, '�');
}
