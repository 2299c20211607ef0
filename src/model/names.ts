import { collapse, straightened } from './text.js';

/** Names of pages, elements and datasets match whatever their letter case, spacing and typography. */
export function nameKey(name: string): string {
  return straightened(collapse(name)).toLowerCase().replaceAll(' ', '');
}

export class Named<T extends { name: string }> implements Iterable<T> {
  private readonly entries = new Map<string, T>();

  constructor(entries: Iterable<T> = []) {
    for (const entry of entries) this.add(entry);
  }

  add(entry: T): void {
    this.entries.set(nameKey(entry.name), entry);
  }

  get(name: string): T | undefined {
    return this.entries.get(nameKey(name));
  }

  get size(): number {
    return this.entries.size;
  }

  names(): string[] {
    return [...this].map((entry) => entry.name);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.entries.values();
  }
}
