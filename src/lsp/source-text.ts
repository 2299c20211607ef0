import type { Position, Range } from 'vscode-languageserver';
import { MODEL_FOLDERS } from '../project/files.js';

export interface TextSpan {
  start: number;
  end: number;
}

export function withPlainLineEndings(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** A file's text with plain line endings. Like the protocol's positions, its offsets count UTF-16 units. */
export class SourceText {
  readonly text: string;
  readonly lines: string[];
  private readonly starts: number[] = [];

  constructor(
    readonly file: string,
    written: string,
  ) {
    this.text = withPlainLineEndings(written);
    this.lines = this.text.split('\n');
    this.lines.reduce((start, line) => {
      this.starts.push(start);
      return start + line.length + 1;
    }, 0);
  }

  offsetAt({ line, character }: Position): number {
    const text = this.lines[line];
    return text === undefined ? this.text.length : this.starts[line]! + Math.max(0, Math.min(character, text.length));
  }

  positionAt(offset: number): Position {
    let [line, last] = [0, this.starts.length - 1];
    while (line < last) {
      const middle = Math.ceil((line + last) / 2);
      if (this.starts[middle]! <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, character: offset - this.starts[line]! };
  }

  rangeOf({ start, end }: TextSpan): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** A line without the white space around it. It counts from 0. */
  spanOfLine(line: number): TextSpan {
    const text = this.lines[line] ?? '';
    const start = this.offsetAt({ line, character: Math.max(0, text.search(/\S/)) });
    return { start, end: start + text.trim().length };
  }
}

export function rangeInLine(line: number, start: number, end: number): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

export function isFeature(file: string): boolean {
  return /\.feature$/i.test(file);
}

/** For a path in a project. */
export function isModel(file: string): boolean {
  return isYaml(file) && MODEL_FOLDERS.includes(file.split('/')[0]!.toLowerCase());
}

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}
