import type { Source } from '../common/source.js';
import { likelyMeant, quote } from '../common/wording.js';
import type { DiagnosticCollector } from './diagnostics.js';
import type { ProjectFolder } from './folder.js';
import type * as Shapes from './generated/shapes.js';
import { validate } from './validate.js';
import { isMapping, keySource, valueSource, type Holder } from './yaml/positions.js';
import { readYaml } from './yaml/read-yaml.js';

export interface ShapeByKind {
  page: Shapes.PageShape;
  flow: Shapes.FlowShape;
  dataset: Shapes.DatasetShape;
  detector: Shapes.DetectorShape;
  component: Shapes.ComponentShape;
  collection: Shapes.CollectionShape;
}

export type ModelKind = keyof ShapeByKind;

/** One YAML document. Keys that held mistakes are missing from its shape. */
export interface ModelDocument<Kind extends ModelKind = ModelKind> {
  name: string;
  source: Source;
  shape: Partial<ShapeByKind[Kind]>;
}

export type Documents = { [Kind in ModelKind]: ModelDocument<Kind>[] };

export function noDocuments(): Documents {
  return { page: [], flow: [], dataset: [], detector: [], component: [], collection: [] };
}

export function readDocuments(folder: ProjectFolder, path: string, collector: DiagnosticCollector): Documents {
  const documents = noDocuments();
  const { documents: contents, unreadable } = readYaml(path, folder.read(path, collector) ?? '', collector);
  contents.forEach((_, index) => addDocument(documents, contents, index, collector));
  addStandIns(documents, path, unreadable, collector);
  return documents;
}

function addDocument(documents: Documents, contents: unknown[], index: number, collector: DiagnosticCollector): void {
  const shape = contents[index];
  if (shape === null) return;
  const kinds = Object.keys(documents) as ModelKind[];
  const kind = isMapping(shape) ? kindOf(shape, kinds) : undefined;
  if (!kind || !isMapping(shape)) {
    const fix = `Begin it with one of ${kinds.map((each) => quote(`${each}:`)).join(', ')} and a name, as in: page: Cart`;
    return collector.error(valueSource(contents, index), 'This does not say what it describes.', fix);
  }
  validate(kind, contents, index, collector);
  const name = shape[kind];
  if (typeof name === 'string') documents[kind].push({ name: name.trim(), source: keySource(shape, kind), shape });
}

function kindOf(shape: Holder, kinds: ModelKind[]): ModelKind | undefined {
  const keys = Object.keys(shape);
  const kind =
    keys.find((key) => kinds.includes(key as ModelKind)) ??
    (keys[0] === 'name' ? undefined : likelyMeant(keys[0] ?? '', kinds));
  return kind as ModelKind | undefined;
}

/** What an unreadable document sets out to describe, so that its names are not reported as unknown everywhere. */
function addStandIns(documents: Documents, file: string, text: string, collector: DiagnosticCollector): void {
  text.split('\n').forEach((line, index) => {
    const [, kind = '', name = ''] = /^(\w+):\s*(\S.*)$/.exec(line.trimEnd()) ?? [];
    if (!Object.hasOwn(documents, kind)) return;
    const shape = {};
    collector.incomplete.add(shape);
    const source = { file, line: index + 1, column: 1 };
    documents[kind as ModelKind].push({ name: name.replace(/^(["'])(.*)\1$/, '$2'), source, shape });
  });
}
