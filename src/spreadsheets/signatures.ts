// Tells a file's kind by its first bytes, with no library.
import { Unreadable } from './limits.js';

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304';
}

/** Throws for the container that Office uses for its old formats, and for any file with a password. */
export function refuseCompoundFile(bytes: Buffer): void {
  if (bytes.toString('hex', 0, 8) !== 'd0cf11e0a1b11ae1') return;
  throw new Unreadable(
    bytes.includes('EncryptedPackage', 0, 'utf16le')
      ? 'it is locked with a password.'
      : 'it is in an old Office format, such as .xls. Of workbooks, only .xlsx is read.',
  );
}
