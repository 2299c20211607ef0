// The project's pages and components as a survey needs them, and where each one's elements are written.
import type { Source } from '../common/source.js';
import { quote } from '../common/wording.js';
import type { KnownEntry } from '../in-page/survey/draft.js';
import type { Locator } from '../model/locator.js';
import type { CollectionModel, ContainerModel, ElementModel, PageModel } from '../model/model.js';
import { Named } from '../model/names.js';
import type { Catalogue } from '../project/compile/catalogue.js';
import { Containers, emptyContainer } from '../project/compile/containers.js';
import { Locators } from '../project/compile/locators.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import type { ModelDocument } from '../project/documents.js';
import type { ElementShape, ElementsShape } from '../project/generated/shapes.js';

/** An `elements` map in a file, which need not be written yet. */
export interface ElementsPlace {
  document: ModelDocument;
  path: string[];
  shape?: ElementsShape;
}

export interface KnownContainer {
  /** As a step would name it: `"search" in "header"`. Empty for a page. */
  chain: string;
  source: Source;
  entry: KnownEntry;
  /** Where its new elements belong. */
  place: ElementsPlace;
  names: string[];
  /** For a component that a page might use, with the locator that the page would have to give. */
  component?: { name: string; locator?: Locator };
}

export class KnownModel {
  readonly pages: Named<PageModel>;
  readonly components: KnownEntry[];
  private readonly byId: KnownContainer[] = [];
  private readonly collector = new DiagnosticCollector();
  private readonly documents: Record<'component' | 'collection' | 'page', Named<ModelDocument>>;

  constructor(readonly catalogue: Catalogue) {
    const locators = new Locators(this.collector);
    const containers = new Containers(catalogue, locators, this.collector);
    this.pages = containers.pages;
    const [component, collection, page] = (['component', 'collection', 'page'] as const).map(
      (kind) => new Named<ModelDocument>(catalogue.all(kind)),
    );
    this.documents = { component: component!, collection: collection!, page: page! };
    this.components = catalogue.all('component').flatMap((document) => {
      const container = emptyContainer(document);
      containers.fillFrom(document, container);
      const own = locators.among(document.shape);
      return [undefined, ...this.locatorsGivenTo(document, own)].map((locator) => {
        const known = this.add(container, quote(document.name), [placeIn(document)], []);
        known.component = { name: document.name, locator };
        return Object.assign(known.entry, { locator: locator ?? own });
      });
    });
  }

  get(id: number): KnownContainer {
    return this.byId[id]!;
  }

  page(page: PageModel): KnownContainer {
    return this.add(page, '', [placeIn(this.documents.page.get(page.name)!)], []);
  }

  /** A page may find a component in another place than the component's own. */
  private locatorsGivenTo(component: ModelDocument, own: Locator | undefined): Locator[] {
    const given = [...this.pages].flatMap((page) => {
      const { shape = {} } = placeIn(this.documents.page.get(page.name)!);
      const uses = [...page.elements].filter(({ name }) => this.componentOf(shape[name]) === component);
      return uses.flatMap(({ locator }) => (locator && 'value' in locator ? locator : []));
    });
    const distinct = new Map(given.map((locator) => [JSON.stringify(locator), locator]));
    distinct.delete(JSON.stringify(own));
    return [...distinct.values()];
  }

  private componentOf(shape: ElementShape | undefined): ModelDocument | undefined {
    return typeof shape === 'object' && shape.component !== undefined
      ? this.documents.component.get(shape.component)
      : undefined;
  }

  /** `places` hold its elements; new ones go into the last. `entered` are the collections around it. */
  private add(
    container: ContainerModel,
    chain: string,
    places: ElementsPlace[],
    entered: CollectionModel[],
  ): KnownContainer {
    const entry: KnownEntry = { id: this.byId.length, elements: [] };
    const known = { chain, source: container.source, entry, place: places.at(-1)!, names: container.elements.names() };
    this.byId.push(known);
    entry.elements = [...container.elements].map((element) => {
      const place = places.find(({ shape }) => shape && Object.hasOwn(shape, element.name)) ?? known.place;
      const inner = this.addElement(
        element,
        chain ? `${quote(element.name)} in ${chain}` : quote(element.name),
        place,
        entered,
      );
      inner.source = element.source;
      const { locator, optional } = element;
      return Object.assign(inner.entry, { locator, optional, ready: container.ready.includes(element) });
    });
    return known;
  }

  private addElement(
    element: ElementModel,
    chain: string,
    outer: ElementsPlace,
    entered: CollectionModel[],
  ): KnownContainer {
    const { collection } = element;
    if (collection) {
      // A tree is followed for one level of branches, which hold all the rest.
      const container = entered.includes(collection) ? emptyContainer(collection) : collection;
      const place = placeIn(this.documents.collection.get(collection.name)!);
      const known = this.add(container, chain, [place], [...entered, collection]);
      known.names = collection.elements.names();
      Object.assign(known.entry, {
        item: collection.item,
        tree: [...collection.elements].some((each) => each.collection === collection),
      });
      return known;
    }
    const shape = outer.shape?.[element.name];
    const own = {
      document: outer.document,
      path: [...outer.path, element.name, 'elements'],
      shape: typeof shape === 'object' ? shape.elements : undefined,
    };
    const component = this.componentOf(shape);
    return this.add(element, chain, component ? [own, placeIn(component)] : [own], entered);
  }
}

function placeIn(document: ModelDocument): ElementsPlace {
  return { document, path: ['elements'], shape: (document.shape as { elements?: ElementsShape }).elements };
}
