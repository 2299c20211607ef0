import { fileAndLine, type Source } from '../../common/source.js';
import { quote, suggest } from '../../common/wording.js';
import { Named } from '../../model/names.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import { type Documents, type ModelDocument, type ModelKind, noDocuments } from '../documents.js';

/** A name in a YAML value, such as that of `opens` or `key`, and what it was found to mean. */
export interface ModelReference {
  name: string;
  source: Source;
  kind: ModelKind | 'element';
  found: { name: string; source: Source };
}

/** The project's documents by kind and name. */
export class Catalogue {
  private readonly named = new Map<ModelKind, Named<ModelDocument>>();
  /** Those that another document names. */
  readonly referred = new Set<ModelDocument>();
  readonly references: ModelReference[] = [];

  constructor(
    files: readonly Documents[],
    private readonly collector: DiagnosticCollector,
  ) {
    for (const kind of Object.keys(noDocuments()) as ModelKind[]) {
      const all = files.flatMap((documents): ModelDocument[] => documents[kind]);
      const named = new Named<ModelDocument>();
      for (const document of all) addOnce(named, document, `The ${kind}`, collector);
      this.named.set(kind, named);
    }
  }

  all<Kind extends ModelKind>(kind: Kind): ModelDocument<Kind>[] {
    return [...this.named.get(kind)!] as ModelDocument<Kind>[];
  }

  /** Reports a name that is unknown. */
  find<Kind extends ModelKind>(kind: Kind, name: string, source: Source): ModelDocument<Kind> | undefined {
    const document = this.named.get(kind)!.get(name);
    if (document) this.references.push({ name, source, kind, found: document });
    if (document) this.referred.add(document);
    else this.collector.error(source, `There is no ${kind} ${quote(name)}.`, this.adviceOn(kind, name));
    return document as ModelDocument<Kind> | undefined;
  }

  private adviceOn(kind: ModelKind, name: string): string {
    const other = [...this.named].find(([, named]) => named.get(name))?.[0];
    if (other) return `${quote(name)} is a ${other}.`;
    return (
      suggest(name, this.named.get(kind)!.names()) || `Describe it in a YAML file that begins with "${kind}: ${name}".`
    );
  }
}

/** Reports a second entry of the same name, and keeps the first. */
export function addOnce<T extends { name: string; source: Source }>(
  named: Named<T>,
  entry: T,
  what: string,
  collector: DiagnosticCollector,
): void {
  const first = named.get(entry.name);
  if (!first) return named.add(entry);
  const spelling = first.name === entry.name ? '' : ' Letter case and spacing do not tell names apart.';
  const cause = `${what} ${quote(entry.name)} is described twice: here and at ${fileAndLine(first.source)}.${spelling}`;
  collector.error(entry.source, cause, 'Remove or rename one of them.');
  collector.incomplete.add(first);
}
