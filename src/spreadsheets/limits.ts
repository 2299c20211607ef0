/** Past these a table is refused. docs/guides/downloads.md states them. */
export const LIMITS = {
  megabytes: 50,
  /** Of the parts of a workbook that are read. */
  unpackedMegabytes: 100,
  rows: 200_000,
  cells: 2_000_000,
  /** Cells can share one long text, so the size of the file does not bound this. */
  characters: 100_000_000,
} as const;

/** Its message completes "The file cannot be read: ". */
export class Unreadable extends Error {}

export function refuseBeyond(count: number, what: 'rows' | 'cells' | 'characters'): void {
  if (count > LIMITS[what])
    throw new Unreadable(`it has more than ${LIMITS[what].toLocaleString('en-US')} ${what}, which is the limit.`);
}

export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.megabytes * 2 ** 20)
    throw new Unreadable(`it has ${Math.ceil(bytes / 2 ** 20)} MB, and the limit is ${LIMITS.megabytes} MB.`);
}

export function damaged(): Unreadable {
  return new Unreadable('it is damaged, or was cut short.');
}
