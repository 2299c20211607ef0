// Finds the YAML that a locator of the model was compiled from.
import type { Source } from '../common/source.js';
import type { Catalogue } from '../project/compile/catalogue.js';
import { type Holder, isMapping, keySource, type Written, writtenAt } from '../project/yaml/positions.js';
import { nameKey } from '../model/names.js';
import type { LocatorUse } from './uses.js';

const LOCATOR_KEYS = ['css', 'xpath', 'testid', 'role', 'label', 'placeholder', 'text', 'frame', 'column', 'anyOf'];

export interface WrittenLocator {
  /** The same for every use of it, also through an alias. */
  id: string;
  /** The value: a bare selector, or what follows `key`. */
  value: Written;
  key?: string;
  /** The `name` beside a role. */
  name?: Written;
}

export class WrittenLocators {
  /** Each element's place in a shape, by where its name is written. */
  private readonly elements = new Map<string, [Holder, string]>();

  constructor(private readonly catalogue: Catalogue) {
    const visit = (shape: unknown): void => {
      if (!isMapping(shape) || !isMapping(shape.elements)) return;
      for (const [name, inner] of Object.entries(shape.elements)) {
        this.elements.set(placeOf(keySource(shape.elements, name)), [shape.elements, name]);
        visit(inner);
      }
    };
    for (const kind of ['page', 'component', 'collection'] as const)
      for (const { shape } of catalogue.all(kind)) visit(shape);
  }

  of({ element, collection }: LocatorUse): WrittenLocator | undefined {
    const place = collection
      ? ([this.shapeOf('collection', collection.name), 'item'] as const)
      : this.elements.get(placeOf(element.source));
    if (!place?.[0]) return undefined;
    const [holder, key] = place;
    const shape = holder[key];
    if (!isMapping(shape)) return located(writtenAt(holder, key)!);
    const component = typeof shape.component === 'string' ? this.shapeOf('component', shape.component) : undefined;
    return among(shape) ?? (component && among(component));
  }

  private shapeOf(kind: 'component' | 'collection', name: string): Holder | undefined {
    return this.catalogue.all(kind).find((document) => nameKey(document.name) === nameKey(name))?.shape as
      Holder | undefined;
  }
}

function among(shape: Holder): WrittenLocator | undefined {
  const key = LOCATOR_KEYS.find((each) => shape[each] !== undefined);
  if (!key) return undefined;
  const [value, name] = [writtenAt(shape, key)!, writtenAt(shape, 'name')];
  // Several entries may take their role from one anchor, and each give a name of its own.
  return { ...located(name ?? value), value, key, name };
}

function located(value: Written): WrittenLocator {
  return { id: `${value.file.path} ${value.node?.range[0]}`, value };
}

function placeOf({ file, line, column }: Source): string {
  return `${file}:${line}:${column}`;
}
