// Tells what kind of file a download is, by its content, and loads the reader for that kind.
import { decodeText } from '../common/decode.js';
import { refuseLargeFile, Unreadable } from '../spreadsheets/limits.js';
import { isZip, refuseCompoundFile } from '../spreadsheets/signatures.js';
import { PlainText } from './plain-text.js';
import type { Searchable } from './searchable.js';
import type { ShownWorkbook } from './workbook.js';

/** Endings that promise something other than plain text. */
const NOT_TEXT = /\.(pdf|xls[xmb]|docx|pptx|od[stp]|zip|gz|png|jpe?g|gif|webp)$/i;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x19]/;

export class DownloadedFile {
  private content?: Promise<Searchable | ShownWorkbook>;

  constructor(
    readonly name: string,
    readonly bytes: Buffer,
    private readonly signal?: AbortSignal,
  ) {}

  /** A server may have printed something before the file, which readers allow. */
  get isPdf(): boolean {
    const start = this.bytes.toString('latin1', 0, 1024);
    return /^\s*%PDF-\d/.test(start) || (/\.pdf$/i.test(this.name) && start.includes('%PDF-'));
  }

  /** Throws `Unreadable`. */
  read(): Promise<Searchable | ShownWorkbook> {
    return (this.content ??= this.open());
  }

  private async open(): Promise<Searchable | ShownWorkbook> {
    const { name, bytes } = this;
    if (this.isPdf) {
      refuseLargeFile(bytes.length);
      return (await import('./pdf/read-pdf.js')).readPdf(bytes, this.signal);
    }
    if (isZip(bytes)) return new (await import('./workbook.js')).ShownWorkbook(bytes);
    refuseCompoundFile(bytes);
    const text = decodeText(bytes);
    if (CONTROL.test(text)) throw new Unreadable('it is not a text file, a PDF or an .xlsx workbook.');
    const [ending] = NOT_TEXT.exec(name) ?? [];
    if (ending) throw new Unreadable(`it is named as a ${ending} file, but ${text ? 'holds plain text' : 'is empty'}.`);
    return new PlainText(text, bytes);
  }
}
