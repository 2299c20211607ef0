import { isAlias, isMap, isScalar, isSeq, type Alias, type ParsedNode, type YAMLMap } from 'yaml';
import { ProjectErrors } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { writeInstead, type DiagnosticCollector } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import {
  isMapping,
  keySource,
  lineWith,
  quoteForYaml,
  recordWritten,
  restOfLine,
  sourceAt,
  writtenAt,
  type Holder,
  type Key,
  type Written,
  type YamlFile,
} from './positions.js';
import { pathReadAsEscapes, textCutByComment, textSplitByColon, textSplitInBraces } from './value-traps.js';

const NAMING_KEY = /^(page|component|collection|detector|flow|dataset)$/;

/** Turns one file's nodes into plain data, in which each scalar is its text as typed, or null. */
export class DataBuilder {
  private readonly anchors = new Map<string, ParsedNode>();
  private readonly targets = new Map<Alias, ParsedNode | undefined>();
  private aliased = 0;
  private outermostAlias?: Alias.Parsed;

  constructor(
    private readonly file: YamlFile,
    private readonly collector: DiagnosticCollector,
  ) {}

  /** Throws ProjectMistakes past a limit. */
  put(holder: object, key: Key, written: Omit<Written, 'file'>, depth = 0): void {
    const { node } = written;
    if (isAlias(node)) return this.putAliased(holder, key, written, node, depth);
    if (this.outermostAlias) this.countAliased(this.outermostAlias, depth);
    else if (node?.anchor) this.anchors.set(node.anchor, node);
    const entry = { ...written, file: this.file };
    recordWritten(holder, key, entry);
    const split = node && Array.isArray(holder) ? textSplitByColon(this.file, node, this.collector) : undefined;
    (holder as Holder)[key] = split ?? this.valueOf(entry, depth);
  }

  private valueOf(entry: Written, depth: number): unknown {
    const { node } = entry;
    if (isMap(node)) return this.mapOf(node, depth + 1);
    if (isSeq(node)) {
      const list: unknown[] = [];
      node.items.forEach((item, index) => this.put(list, index, { node: item, inBraces: !!node.flow }, depth + 1));
      return list;
    }
    if (!isScalar(node)) return null;
    const meant = textCutByComment(entry, this.collector) ?? pathReadAsEscapes(entry, this.collector);
    return meant ?? (node.value === null ? null : node.source);
  }

  private mapOf(node: YAMLMap.Parsed, depth: number): Holder {
    // With no prototype, "constructor" and "__proto__" are names like any other.
    const map = Object.create(null) as Holder;
    const merged: unknown[] = [];
    for (let index = 0; index < node.items.length; index++) {
      const { key: keyNode, value } = node.items[index]!;
      const written = { keyNode, node: value, inBraces: !!node.flow };
      const meant = textSplitInBraces(this.file, node, index, this.collector);
      const key =
        meant?.key ??
        (isScalar(keyNode) ? (keyNode.source ?? '') : this.file.text.slice(keyNode.range[0], keyNode.range[1]));
      if (key === '<<') this.put(merged, merged.length, written, depth);
      else if (key in map) this.reportRepeated(map, key, keyNode, depth);
      else if (meant) this.putText(map, key, written, meant.text);
      else this.put(map, key, written, depth);
      index += (meant?.pairs ?? 1) - 1;
    }
    for (const other of merged.flat().filter(isMapping)) {
      for (const key of Object.keys(other).filter((each) => !(each in map))) {
        map[key] = other[key];
        recordWritten(map, key, writtenAt(other, key)!);
      }
    }
    return map;
  }

  private putText(holder: object, key: Key, written: Omit<Written, 'file'>, text: string): void {
    recordWritten(holder, key, { ...written, file: this.file });
    (holder as Holder)[key] = text;
  }

  private putAliased(
    holder: object,
    key: Key,
    written: Omit<Written, 'file'>,
    alias: Alias.Parsed,
    depth: number,
  ): void {
    if (!this.targets.has(alias)) this.targets.set(alias, this.anchors.get(alias.source));
    const node = this.targets.get(alias);
    if (!node) return this.putText(holder, key, written, this.reportUnknown(alias, written.inBraces));
    const outer = this.outermostAlias;
    this.outermostAlias ??= alias;
    this.put(holder, key, { ...written, node }, depth);
    this.outermostAlias = outer;
  }

  private countAliased(alias: Alias.Parsed, depth: number): void {
    if (++this.aliased <= LIMITS.aliasedValues && depth <= LIMITS.nesting) return;
    const cause =
      depth > LIMITS.nesting
        ? `This alias holds itself, or is nested too deeply: the limit is ${LIMITS.nesting} levels.`
        : `The aliases in this file stand for too much: the limit is ${LIMITS.aliasedValues.toLocaleString('en')} values.`;
    const fix = 'Share elements through a component, and values through "defaults".';
    throw new ProjectErrors([{ severity: 'error', source: sourceAt(this.file, alias.range[0]), cause, fix }]);
  }

  private reportUnknown({ range: [start, end], source }: Alias.Parsed, inBraces: boolean): string {
    const meant = inBraces ? this.file.text.slice(start, end) : restOfLine(this.file, start).trimEnd();
    const cause = `YAML reads * as an alias, and nothing above is marked &${source}.`;
    const line = lineWith(this.file, start, start + meant.length, quoteForYaml(meant));
    this.collector.error(sourceAt(this.file, start), cause, writeInstead(line));
    return meant;
  }

  private reportRepeated(map: Holder, key: string, keyNode: ParsedNode, depth: number): void {
    const fix =
      depth === 1 && NAMING_KEY.test(key)
        ? `Put a line of --- above it, to begin a new ${key}.`
        : 'Remove or rename one of them.';
    const cause = `${quote(key)} is given twice: here and on line ${keySource(map, key).line}.`;
    this.collector.error(sourceAt(this.file, keyNode.range[0]), cause, fix);
  }
}
