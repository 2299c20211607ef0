import { type Stats, statSync } from 'node:fs';
import { DISK, Overlay } from '../../project/file-source.js';

/** A file system's clock may be this coarse, so a file that is younger could change again with the same time. */
const CLOCK_STEP = 2000;

/** An overlay that reads a file from the disk again only if its size or time has changed. Not every editor watches files. */
export class EditorFiles extends Overlay {
  private readonly stats = new Map<string, Stats | undefined>();
  private readonly contents = new Map<string, { stats: Stats; bytes: Buffer }>();

  /** Each file is looked at once between two calls. */
  refresh(): void {
    for (const path of this.contents.keys()) if (!this.stats.has(path)) this.contents.delete(path);
    this.stats.clear();
  }

  override kindOf(path: string): 'file' | 'folder' | undefined {
    return this.statsOf(path)?.isFile() ? 'file' : super.kindOf(path);
  }

  override sizeOf(path: string): number {
    return (this.unsaved.has(path) ? undefined : this.statsOf(path)?.size) ?? super.sizeOf(path);
  }

  override read(path: string): Buffer {
    const stats = this.unsaved.has(path) ? undefined : this.statsOf(path);
    if (!stats) return super.read(path);
    const known = this.contents.get(path);
    if (known && isSame(known.stats, stats)) return known.bytes;
    const bytes = DISK.read(path);
    if (Date.now() - stats.ctimeMs > CLOCK_STEP) this.contents.set(path, { stats, bytes });
    return bytes;
  }

  private statsOf(path: string): Stats | undefined {
    if (this.stats.has(path)) return this.stats.get(path);
    try {
      this.stats.set(path, statSync(path, { throwIfNoEntry: false }));
    } catch {
      this.stats.set(path, undefined);
    }
    return this.stats.get(path);
  }
}

function isSame(a: Stats, b: Stats): boolean {
  return a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.ino === b.ino;
}
