import { basename, dirname, extname, resolve } from 'node:path';
import { decodeText, isEncodingGuessed } from '../common/decode.js';
import { messageOf } from '../common/errors.js';
import { findGarbled } from '../common/garbled.js';
import { suggest } from '../common/wording.js';
import { type DiagnosticCollector, startOf } from './diagnostics.js';
import { DISK, type FileSource } from './file-source.js';
import { LIMITS } from './limits.js';

/** A project's folder, as its file source has it. Paths are relative to `root`, or absolute. */
export class ProjectFolder {
  constructor(
    readonly root: string,
    readonly source: FileSource = DISK,
  ) {}

  isFile(path: string): boolean {
    return this.source.kindOf(resolve(this.root, path)) === 'file';
  }

  isFolder(path: string): boolean {
    return this.source.kindOf(resolve(this.root, path)) === 'folder';
  }

  /** A file's text, with plain line endings. One that cannot be had is reported. */
  read(path: string, collector: DiagnosticCollector): string | undefined {
    const refuse = (cause: string, fix?: string): undefined => void collector.error(startOf(path), cause, fix);
    if (!this.isFile(path))
      return refuse('This is not a file that can be read.', 'If it is a link, see where it leads.');
    if (this.source.sizeOf(resolve(this.root, path)) > LIMITS.fileBytes) {
      const cause = `This file is too large: the limit is ${LIMITS.fileBytes / 2 ** 20} MB.`;
      return refuse(cause, "Split it, or put a dataset's rows in a CSV file.");
    }
    try {
      const bytes = this.source.read(resolve(this.root, path));
      const text = decodeText(bytes);
      if (isEncodingGuessed(bytes)) warnOfCodePage(path, text, collector);
      if (!text.includes('\0') && !text.startsWith('{\\rtf')) return text.replace(/\r+\n|\r/g, '\n');
      return refuse('This file is not plain text.', 'Save it again, as plain text.');
    } catch (error) {
      return refuse(`This file cannot be read: ${messageOf(error)}`);
    }
  }

  /** Empty where there is no such file, or one past the limit. */
  textOf(path: string): string {
    const whole = resolve(this.root, path);
    try {
      return this.isFile(path) && this.source.sizeOf(whole) <= LIMITS.fileBytes
        ? decodeText(this.source.read(whole))
        : '';
    } catch {
      return '';
    }
  }

  /** Advice on a file that is not there, from those that are beside it. */
  similarFile(path: string): string {
    const [folder, ending] = [dirname(resolve(this.root, path)), extname(path).toLowerCase()];
    const names = this.isFolder(folder) ? this.source.list(folder) : [];
    return suggest(
      basename(path),
      names.filter((name) => name.toLowerCase().endsWith(ending)),
      'That folder holds',
    );
  }
}

function warnOfCodePage(file: string, text: string, collector: DiagnosticCollector): void {
  const { line } = findGarbled(text.replace(/\r+\n|\r/g, '\n').replace(/^[ \t]*#.*/gm, '')) ?? {};
  if (line === undefined) return;
  const cause = 'This file is not UTF-8, so it is read as Western European text, which may have garbled this line.';
  collector.warn({ file, line, column: 1 }, cause, 'Save it as UTF-8.');
}
