import type { Source } from '../common/source.js';
import type { Dataset } from './dataset.js';
import type { Locator } from './locator.js';
import type { Named } from './names.js';

/** Whatever has named elements: a page, a component, a collection's item, a detector. */
export interface ContainerModel {
  name: string;
  source: Source;
  /** It is in no file: a step has named it by what the page shows, and `name` is those words. */
  unmodelled?: boolean;
  elements: Named<ElementModel>;
  /** Visible once the container has loaded. */
  ready: ElementModel[];
  /** Hidden once the container has loaded. */
  busy: ElementModel[];
}

export interface PageModel extends ContainerModel {
  /** With `{name}` placeholders. A page without one cannot be opened, only landed on. */
  url?: string;
  /** Further addresses at which it may be landed on. */
  otherUrls?: string[];
  title?: string;
  /** For a page with a placeholder: the other pages' addresses, of which a more literal one wins. */
  rivals?: { name: string; url: string }[];
}

/** An element. Where it names a component, that component's locator, elements, `ready` and `busy` are merged in. */
export interface ElementModel extends ContainerModel {
  /** Left out where the element is no more than a group, or a collection that is looked for in the whole container. */
  locator?: Locator;
  attribute?: string;
  /** Its value is what a screen reader reads out, seen or not. */
  screenReader?: boolean;
  /** Parts of it whose words are left out of its value. */
  without?: Locator;
  optional: boolean;
  opens?: PageModel;
  newTab: boolean;
  /** The options of a dropdown that is built from other elements. */
  options?: Locator;
  /** A collection may hold itself, at any remove: that is a tree. */
  collection?: CollectionModel;
}

/** `elements`, `ready` and `busy` are those of each item. */
export interface CollectionModel extends ContainerModel {
  item: Locator;
  /** What the page shows in place of items. */
  empty?: Locator;
  /** Empty for a list. */
  key: ElementModel[];
  /** For a list; empty means the item's whole text. */
  identity: ElementModel[];
  onChange: 'follow' | 'fail';
  scroll: boolean;
}

/** A step inside a flow or a detector, without its keyword. */
export interface WrittenStep {
  text: string;
  source: Source;
  table?: string[][];
  docString?: string;
}

/** Every condition that is given must hold. `title` and `url` hold when they are part of the page's. */
export interface DetectorCondition {
  status?: number[];
  title?: string;
  url?: string;
  element?: Locator;
}

export interface DetectorModel extends ContainerModel {
  when: DetectorCondition;
  /** Exactly one of `fail` and `recover` is given. */
  fail?: string;
  recover?: WrittenStep[];
  attempts: number;
}

export interface FlowModel {
  /** The wording, such as `I sign in as {user}`. */
  name: string;
  source: Source;
  parameters: string[];
  steps: WrittenStep[];
}

export interface Model {
  pages: Named<PageModel>;
  collections: Named<CollectionModel>;
  detectors: Named<DetectorModel>;
  flows: FlowModel[];
  datasets: Named<Dataset>;
}
