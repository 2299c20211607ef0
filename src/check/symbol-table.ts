import { nameKey } from '../model/names.js';
import type { Path } from '../model/path.js';

/** The names that the steps so far have given a meaning. */
export class SymbolTable {
  readonly values = new Set<string>();
  /** The `_as` names of seeded rows. */
  readonly rows = new Set<string>();
  /** The texts of steps that could not be followed. Each may be a name of any kind. */
  readonly guesses = new Set<string>();
  /** Custom code has run, or a name was itself a `${...}`: any name may have a meaning. */
  open = false;
  /** Rows were named where that cannot be followed. */
  anyRow = false;
  private readonly items = new Map<string, Path | undefined>();
  private spellings?: Map<string, string>;
  private readonly declared = new Map<string, string[]>();

  /** For a capability's own kind of name, such as "checkpoint". */
  declare(kind: string, name: string): void {
    this.declared.set(kind, [...(this.declared.get(kind) ?? []), name]);
  }

  namesOf(kind: string): Set<string> {
    return new Set([...(this.declared.get(kind) ?? []), ...this.guesses]);
  }

  /** The path is missing where it cannot be told. */
  rememberItem(name: string, path: Path | undefined): void {
    this.items.set(nameKey(name), path);
    (this.spellings ??= new Map()).set(nameKey(name), name);
  }

  /** In lower case and without spaces, unless `rememberItem` was given them in this very table. */
  itemNames(): string[] {
    return [...this.items.keys()].map((key) => this.spellings?.get(key) ?? key);
  }

  hasItem(name: string): boolean {
    return this.items.size > 0 && this.items.has(nameKey(name));
  }

  item(name: string): Path | undefined {
    return this.items.size > 0 ? this.items.get(nameKey(name)) : undefined;
  }

  hasValue(name: string): boolean {
    const row = /^(.+?)\./.exec(name)?.[1];
    return this.open || this.values.has(name) || (row !== undefined && (this.anyRow || this.rows.has(row)));
  }

  /** Takes on what `other` knows, for steps that could run anywhere. */
  absorb(other: SymbolTable): void {
    for (const kind of ['values', 'rows', 'guesses'] as const) for (const name of other[kind]) this[kind].add(name);
    for (const [kind, names] of other.declared)
      this.declared.set(kind, [...new Set([...(this.declared.get(kind) ?? []), ...names])]);
    for (const name of other.items.keys()) this.items.set(name, undefined);
    this.open ||= other.open;
    this.anyRow ||= other.anyRow;
  }
}
