import { chmodSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { decodeText, encodeLike } from '../../common/decode.js';
import { messageOf, UsageError } from '../../common/errors.js';
import { applyEdits, type TextEdit } from './text-edit.js';

const LINE_ENDING = /\r+\n|\r|\n/g;

/** Makes edits that were worked out on `text`. The rest of the file keeps its bytes, line endings and encoding. */
export function saveEdits(path: string, text: string, edits: readonly TextEdit[]): void {
  const bytes = readFileSync(path);
  const saved = decodeText(bytes);
  if (saved.replace(LINE_ENDING, '\n') !== text)
    throw new UsageError(`${path} has just changed, so it is left as it is.`);
  const endings = saved.match(LINE_ENDING) ?? [];
  const savedOffset = (offset: number): number => {
    const lines = text.slice(0, offset).split('\n').length - 1;
    return offset + endings.slice(0, lines).join('').length - lines;
  };
  const edited = applyEdits(
    saved,
    edits.map(({ start, end, text }) => ({
      start: savedOffset(start),
      end: savedOffset(end),
      text: text.replaceAll('\n', endings[0] ?? '\n'),
    })),
  );
  const encoded = encodeLike(bytes, edited);
  if (!encoded) throw new UsageError(`${path} is not UTF-8, and cannot take the change. Save it as UTF-8 first.`);
  replaceFile(path, encoded);
}

/** A full disk must not leave half a file. */
function replaceFile(path: string, bytes: Buffer): void {
  const real = realpathSync(path);
  const temporary = `${real}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes);
    chmodSync(temporary, statSync(real).mode);
    renameSync(temporary, real);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new UsageError(`${path} cannot be written: ${messageOf(error)}`);
  }
}
