import type { Source } from '../../common/source.js';
import { quote, suggest } from '../../common/wording.js';
import type { CollectionModel, ContainerModel, ElementModel, PageModel } from '../../model/model.js';
import { Named } from '../../model/names.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { ModelDocument } from '../documents.js';
import type { ElementShape, ElementsShape, PageShape } from '../generated/shapes.js';
import { LIMITS } from '../limits.js';
import { keySource, namesAt, valueSource, writtenKeys } from '../yaml/positions.js';
import { addOnce, type Catalogue } from './catalogue.js';
import { LOCATOR_ADVICE, type Locators } from './locators.js';

type ElementKeys = Exclude<ElementShape, string>;

export function emptyContainer({ name, source }: { name: string; source: Source }): ContainerModel {
  return { name, source, elements: new Named(), ready: [], busy: [] };
}

function addressesOf(
  { shape }: ModelDocument<'page'>,
  collector: DiagnosticCollector,
): Pick<PageModel, 'url' | 'otherUrls'> {
  const [url, ...otherUrls] = namesAt(shape, 'url').map(({ name, source }) => {
    if (name.includes('${')) {
      const fix =
        'Write a part that varies as {id}, and give its value as the page is opened. The site belongs in "baseUrl".';
      collector.error(source, "${…} is not filled in in a page's address.", fix);
    } else if (/[{}]/.test(name.replace(/\{[^{}]+\}/g, ''))) {
      collector.error(source, 'A brace in this address has no partner, or holds no name.', 'Write it like: /cart/{id}');
    }
    return name.trim();
  });
  return { url, ...(otherUrls.length > 0 && { otherUrls }) };
}

function noteRivals(pages: PageModel[]): void {
  const urlsOf = ({ url, otherUrls = [] }: PageModel): string[] => (url === undefined ? [] : [url, ...otherUrls]);
  const all = pages.flatMap((page) => urlsOf(page).map((url) => ({ name: page.name, url })));
  for (const page of pages) {
    if (urlsOf(page).some((url) => url.includes('{'))) page.rivals = all.filter(({ name }) => name !== page.name);
  }
}

/** Compiles pages, components and collections, which may name one another in any order. */
export class Containers {
  readonly pages = new Named<PageModel>();
  readonly collections = new Named<CollectionModel>();
  private readonly components = new Map<ModelDocument, ElementModel>();
  private readonly entered: ModelDocument[] = [];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly locators: Locators,
    private readonly collector: DiagnosticCollector,
  ) {
    for (const page of catalogue.all('page')) {
      this.pages.add({ ...emptyContainer(page), ...addressesOf(page, collector), title: page.shape.title });
    }
    noteRivals([...this.pages]);
    for (const collection of catalogue.all('collection')) {
      const { shape } = collection;
      const item = locators.at(shape, 'item') ?? { kind: 'self' };
      const ways = { onChange: shape.onChange ?? 'follow', scroll: shape.scroll ?? false };
      const empty = locators.at(shape, 'empty');
      this.collections.add({
        ...emptyContainer(collection),
        item,
        ...(empty && { empty }),
        key: [],
        identity: [],
        ...ways,
      });
    }
    for (const page of catalogue.all('page')) this.fillFrom(page, this.pages.get(page.name)!);
    for (const collection of catalogue.all('collection')) this.fillCollection(collection);
    for (const component of catalogue.all('component')) this.component(component, component.source);
  }

  /** Gives a container the elements, `ready` and `busy` of its document. */
  fillFrom(document: ModelDocument, container: ContainerModel): void {
    if (this.collector.incomplete.has(document)) this.collector.incomplete.add(container);
    this.fill(container, document.shape as Partial<PageShape>);
  }

  private fill(container: ContainerModel, shape: { elements?: ElementsShape }): void {
    const { incomplete } = this.collector;
    if (incomplete.has(shape) && !shape.elements) incomplete.add(container);
    if (shape.elements) {
      const own = new Named<ElementModel>();
      for (const name of writtenKeys(shape.elements))
        addOnce(own, this.element(shape.elements, name), 'The element', this.collector);
      container.elements = new Named([...container.elements, ...own]);
    }
    container.ready = [...container.ready, ...this.named(container, shape, 'ready')];
    container.busy = [...container.busy, ...this.named(container, shape, 'busy')];
  }

  private fillCollection(document: ModelDocument<'collection'>): void {
    const { shape } = document;
    const collection = this.collections.get(document.name)!;
    this.fillFrom(document, collection);
    collection.key = this.named(collection, shape, 'key');
    collection.identity = this.named(collection, shape, 'identity');
    // With a key that is a mistake it would pass for a list, and each use of it as a map would be reported too.
    if (writtenKeys(shape).includes('key') && collection.key.length === 0) this.collector.incomplete.add(collection);
    if (shape.key !== undefined && shape.identity !== undefined) {
      const cause = 'A collection with a key tells its items apart by that key, so "identity" would do nothing.';
      this.collector.error(keySource(shape, 'identity'), cause, 'Keep one of them.');
    }
  }

  /** The elements that `ready`, `busy`, `key` or `identity` names. */
  private named(container: ContainerModel, shape: object, key: string): ElementModel[] {
    return namesAt(shape, key).flatMap(({ name, source }) => {
      const element = container.elements.get(name);
      if (element) this.catalogue.references.push({ name, source, kind: 'element', found: element });
      if (!element && !this.collector.incomplete.has(container)) {
        const fix = suggest(name, container.elements.names(), 'It has') || 'Add it under "elements:".';
        this.collector.error(
          source,
          `${quote(key)} names ${quote(name)}, which is no element of ${quote(container.name)}.`,
          fix,
        );
      } else if (element?.optional && (key === 'ready' || key === 'key')) {
        const cause = `${quote(name)} is optional, so it cannot be ${key === 'key' ? 'a key' : '"ready"'}.`;
        this.collector.error(source, cause, 'Name an element that is always there, or remove "optional".');
      } else if (element?.collection && key === 'key') {
        this.collector.error(
          source,
          `${quote(name)} is a collection, so it cannot be a key.`,
          'Name an element with one value.',
        );
      }
      return element ?? [];
    });
  }

  private element(elements: ElementsShape, name: string): ElementModel {
    const shape = elements[name];
    const element: ElementModel = {
      ...emptyContainer({ name, source: keySource(elements, name) }),
      optional: false,
      newTab: false,
    };
    if (shape === undefined) this.collector.incomplete.add(element);
    else if (typeof shape === 'string') element.locator = this.locators.at(elements, name);
    else {
      this.takeComponent(element, shape);
      this.describe(element, shape);
      this.link(element, shape);
    }
    return element;
  }

  private takeComponent(element: ElementModel, shape: ElementKeys): void {
    if (shape.component === undefined) return;
    const source = valueSource(shape, 'component');
    const document = this.catalogue.find('component', shape.component, source);
    const component = document && this.component(document, source);
    if (component) Object.assign(element, { ...component, name: element.name, source: element.source });
    if (!component || this.collector.incomplete.has(component)) this.collector.incomplete.add(element);
  }

  private describe(element: ElementModel, shape: ElementKeys): void {
    element.locator = this.locators.among(shape) ?? element.locator;
    element.options = this.locators.at(shape, 'options') ?? element.options;
    element.attribute = shape.attribute;
    if (shape.screenReader) element.screenReader = true;
    if (shape.screenReader && shape.attribute !== undefined) {
      const cause = 'The value is read from "attribute", so "screenReader" would do nothing.';
      this.collector.error(keySource(shape, 'screenReader'), cause, 'Keep one of them.');
    }
    const without = this.locators.at(shape, 'without');
    if (without) element.without = without;
    if (without && (shape.screenReader || shape.attribute !== undefined)) {
      const cause = `The value is read by ${shape.screenReader ? '"screenReader"' : '"attribute"'}, so "without" would do nothing.`;
      this.collector.error(keySource(shape, 'without'), cause, 'Keep one of them.');
    }
    element.optional = shape.optional ?? false;
    element.newTab = shape.newTab ?? false;
    this.fill(element, shape);
  }

  private link(element: ElementModel, shape: ElementKeys): void {
    const { catalogue, collector } = this;
    if (shape.opens !== undefined) {
      catalogue.find('page', shape.opens, valueSource(shape, 'opens'));
      element.opens = this.pages.get(shape.opens) ?? emptyContainer({ name: shape.opens, source: element.source });
      if (!this.pages.get(shape.opens)) collector.incomplete.add(element.opens);
    }
    if (shape.newTab && !writtenKeys(shape).includes('opens')) {
      collector.warn(
        keySource(shape, 'newTab'),
        '"newTab" does nothing without "opens".',
        'Name the page that opens, with "opens:".',
      );
    }
    if (shape.collection !== undefined) {
      catalogue.find('collection', shape.collection, valueSource(shape, 'collection'));
      element.collection = this.collections.get(shape.collection);
      if (!element.collection) collector.incomplete.add(element);
      if (shape.elements) {
        const fix = `Move them to the collection ${quote(shape.collection)}, or beside ${quote(element.name)}.`;
        collector.error(
          keySource(shape, 'elements'),
          'No step could reach these elements: a name inside a collection is a key.',
          fix,
        );
      }
    }
    const findable = element.locator ?? element.collection ?? shape.elements ?? shape.component ?? shape.name;
    if (findable === undefined && !collector.incomplete.has(element)) {
      const fix = shape.attribute ? 'To read the attribute of the container itself, add: self: true' : LOCATOR_ADVICE;
      collector.error(element.source, `${quote(element.name)} does not say what to look for.`, fix);
    }
  }

  /** `source` is where it is named. Nothing is returned for one that holds itself. */
  private component(document: ModelDocument<'component'>, source: Source): ElementModel | undefined {
    const { components, entered, collector } = this;
    if (components.has(document)) return components.get(document);
    if (entered.includes(document)) {
      const circle = [...entered.slice(entered.indexOf(document)), document]
        .map(({ name }) => quote(name))
        .join(' holds ');
      const fix = 'Break the cycle. For a tree, use a collection: it may hold itself.';
      return void collector.error(source, `A component cannot hold itself: ${circle}.`, fix);
    }
    if (entered.length === LIMITS.nesting) {
      return void collector.error(source, `Components are nested too deeply: the limit is ${LIMITS.nesting} levels.`);
    }
    const component: ElementModel = { ...emptyContainer(document), optional: false, newTab: false };
    if (collector.incomplete.has(document)) collector.incomplete.add(component);
    entered.push(document);
    this.describe(component, document.shape);
    entered.pop();
    components.set(document, component);
    return component;
  }
}
