import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';

/** Where a project's files come from. Paths are absolute. */
export interface FileSource {
  /** Nothing where there is neither a file nor a folder. */
  kindOf(path: string): 'file' | 'folder' | undefined;
  sizeOf(path: string): number;
  read(path: string): Buffer;
  list(folder: string): string[];
  realPath(path: string): string;
  /** The texts that differ from what is on the disk, by path. */
  readonly unsaved: ReadonlyMap<string, string>;
}

export const DISK: FileSource = {
  kindOf(path) {
    try {
      const stats = statSync(path);
      return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
    } catch {
      return undefined;
    }
  },
  sizeOf: (path) => statSync(path).size,
  read: (path) => readFileSync(path),
  list: (folder) => readdirSync(folder),
  realPath: (path) => realpathSync(path),
  unsaved: new Map(),
};

/** The disk, under the texts that an editor has not saved. A text's file, and its folder, need not exist yet. */
export class Overlay implements FileSource {
  readonly unsaved = new Map<string, string>();

  /** With no text, the file is read from the disk again. */
  set(path: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(resolve(path));
    else this.unsaved.set(resolve(path), text);
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    if (this.unsaved.has(path)) return 'file';
    return DISK.kindOf(path) ?? (this.unsavedIn(path).length > 0 ? 'folder' : undefined);
  }

  sizeOf(path: string): number {
    return this.unsaved.has(path) ? this.read(path).length : DISK.sizeOf(path);
  }

  read(path: string): Buffer {
    const text = this.unsaved.get(path);
    return text === undefined ? DISK.read(path) : Buffer.from(text);
  }

  list(folder: string): string[] {
    return [...new Set([...(DISK.kindOf(folder) ? DISK.list(folder) : []), ...this.unsavedIn(folder)])];
  }

  realPath(path: string): string {
    return DISK.kindOf(path) ? DISK.realPath(path) : resolve(this.realPath(dirname(path)), basename(path));
  }

  private unsavedIn(folder: string): string[] {
    const inside = [...this.unsaved.keys()].filter((path) => path.startsWith(folder + sep));
    return inside.map((path) => path.slice(folder.length + 1).split(sep)[0]!);
  }
}
