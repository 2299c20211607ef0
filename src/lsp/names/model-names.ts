// The names that are written in YAML outside steps: where each is declared, and the values that refer to one.
import { isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Source } from '../../common/source.js';
import type { ContainerModel, ElementModel } from '../../model/model.js';
import { Named } from '../../model/names.js';
import type { ModelReference } from '../../project/compile/catalogue.js';
import { type ModelKind, noDocuments } from '../../project/documents.js';
import {
  type Holder,
  isMapping,
  keySource,
  valueSource,
  writtenAt,
  writtenKeys,
} from '../../project/yaml/positions.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { type Declaration, declarationOf } from './recording.js';

export interface ModelName {
  declaration: Declaration;
  /** As it is spelt here. */
  name: string;
  source: Source;
  isDeclaration: boolean;
  /** For a declaration: the map that describes it, or a CSS selector. */
  shape?: unknown;
}

export function modelNames(snapshot: ProjectSnapshot): ModelName[] {
  const { catalogue } = snapshot.checked.project;
  const declared = (Object.keys(noDocuments()) as ModelKind[]).flatMap((kind) =>
    catalogue.all(kind).flatMap((document): ModelName[] => {
      const { name, shape } = document;
      const source = writtenAt(shape, kind)
        ? valueSource(shape, kind)
        : { ...document.source, column: kind.length + 3 };
      return [
        { declaration: declarationOf(kind, document), name, source, isDeclaration: true, shape },
        ...elementsIn(shape),
      ];
    }),
  );
  const referring = [...catalogue.references, ...baselines(snapshot)].map(({ kind, found, name, source }) => {
    return { declaration: declarationOf(kind, found), name, source, isDeclaration: false };
  });
  return [...declared, ...referring];
}

function elementsIn(shape: unknown): ModelName[] {
  const elements = isMapping(shape) ? shape.elements : undefined;
  if (!isMapping(elements)) return [];
  return writtenKeys(elements).flatMap((name) => {
    const [source, own] = [keySource(elements, name), (elements as Holder)[name]];
    const declaration = declarationOf('element', { name, source });
    return [{ declaration, name, source, isDeclaration: true, shape: own }, ...elementsIn(own)];
  });
}

/** A check reads the settings of one environment, and each of the others may name datasets too. */
function baselines(snapshot: ProjectSnapshot): ModelReference[] {
  const { file, text } = snapshot.text(snapshot.settingsFile);
  const datasets = new Named(snapshot.checked.project.catalogue.all('dataset'));
  const lineCounter = new LineCounter();
  const references: ModelReference[] = [];
  if (!text.includes('baseline')) return references;
  visit(parseDocument(text, { lineCounter, schema: 'failsafe' }), {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'baseline') return;
      for (const node of (isSeq(value) ? value.items : [value]).filter(isScalar)) {
        const [name, { line, col }] = [String(node.value), lineCounter.linePos(node.range![0])];
        const found = datasets.get(name);
        if (found) references.push({ kind: 'dataset', name, found, source: { file, line, column: col } });
      }
    },
  });
  return references;
}

/** Every element that a step could reach. */
export function allElements({ checked }: ProjectSnapshot): Set<ElementModel> {
  const { pages, collections, detectors } = checked.project.model;
  const containers = new Set<ContainerModel>([...pages, ...collections, ...detectors]);
  const elements = new Set<ElementModel>();
  for (const container of containers) {
    for (const element of container.elements) {
      containers.add(element);
      elements.add(element);
    }
  }
  return elements;
}
