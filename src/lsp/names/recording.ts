// Listens to a check, and keeps what each name in each step was bound to.
import type { Place } from '../../check/context.js';
import type { CheckObserver, NameSlot } from '../../check/observer.js';
import type { KnownPage } from '../../check/page-tracker.js';
import type { Source } from '../../common/source.js';
import type { ContainerModel, ElementModel } from '../../model/model.js';
import { bindTarget, collectionAt, containerOf, type NameScope, type Path, TargetError } from '../../model/path.js';
import type { Target } from '../../model/target.js';
import type { ModelKind } from '../../project/documents.js';
import type { StepMatch } from '../../vocabulary/vocabulary.js';

/** Where a name is given its meaning. An element of a component is one, on however many pages it stands. */
export interface Declaration {
  kind: ModelKind | 'element';
  name: string;
  source: Source;
}

/** A target in one scope, as far as it binds. */
export interface TargetBinding {
  /** By segment. A key, a position and a remembered item are no element. */
  elements: (ElementModel | undefined)[];
  /** Missing where a segment does not bind. */
  path?: Path;
  /** Where the name of that segment is not there. */
  lacking?: ContainerModel;
}

export interface RecordedTarget {
  slot: NameSlot;
  target: Target;
  /** For a column: the collections that the step could mean. */
  collections?: ContainerModel[];
  bindings: TargetBinding[];
}

/** One pass through a step. A step in a flow, a background or an outline has many. */
export interface RecordedStep {
  place: Place;
  match?: StepMatch;
  caller?: RecordedStep;
  page: KnownPage;
  standIn?: ContainerModel;
  targets: RecordedTarget[];
  documents: { slot: NameSlot; kind: 'page' | 'dataset'; name: string; found?: Omit<Declaration, 'kind'> }[];
}

/** Stands for a name that only a run can tell. */
const FROM_VALUE = '${…}';

export function declarationOf(kind: Declaration['kind'], { name, source }: Omit<Declaration, 'kind'>): Declaration {
  return { kind, name, source };
}

export function idOf({ kind, source: { file, line, column } }: Declaration): string {
  return `${kind} ${file}:${line}:${column}`;
}

export class Recording implements CheckObserver<Place> {
  readonly steps: RecordedStep[] = [];
  private readonly callers = new Map<Place | undefined, RecordedStep>();

  step(place: Place, match: StepMatch | undefined): void {
    const { page, standIn } = place.pass.pageTracker;
    const step: RecordedStep = {
      place,
      match,
      caller: this.callers.get(place.caller),
      page,
      standIn,
      targets: [],
      documents: [],
    };
    this.steps.push(step);
    if (match?.flow) this.callers.set(place, step);
  }

  target(slot: NameSlot, read: Target | undefined, isColumn = false): void {
    const { targets } = this.steps.at(-1)!;
    const target = read ?? { segments: [{ kind: 'name', text: FROM_VALUE }] };
    if (!isColumn) return void targets.push({ slot, target, bindings: [] });
    // The check leaves a column alone where several pages have the collection, though they may all share it.
    const collections = (targets[0]?.bindings ?? []).flatMap(({ path }) => (path && collectionAt(path)) ?? []);
    const bindings = collections.map((container) => bindEach(target, { container, remembered: () => undefined }));
    targets.push({ slot, target, collections: [...new Set(collections)], bindings });
  }

  bind(target: Target, scope: NameScope): void {
    const recorded = this.steps.at(-1)!.targets.at(-1);
    if (recorded?.target === target && !recorded.collections) recorded.bindings.push(bindEach(target, scope));
  }

  document(slot: NameSlot, kind: 'page' | 'dataset', name = FROM_VALUE, found?: Omit<Declaration, 'kind'>): void {
    this.steps.at(-1)!.documents.push({ slot, kind, name, found });
  }
}

export function bindEach({ segments }: Target, scope: NameScope): TargetBinding {
  const elements: TargetBinding['elements'] = [];
  let path: Path = [];
  for (const [index, segment] of segments.entries()) {
    try {
      path = bindTarget({ segments: segments.slice(0, index + 1) }, scope);
    } catch (error) {
      if (!(error instanceof TargetError)) throw error;
      const holder = index === 0 ? scope.container : containerOf(path.at(-1)!);
      return { elements, lacking: error.unknownName === undefined ? undefined : holder };
    }
    const last = path.at(-1)!;
    const isElement = segment.kind === 'name' && last.kind === 'element' && !last.element.unmodelled;
    elements.push(isElement && !(index === 0 && scope.remembered(segment.text)) ? last.element : undefined);
  }
  return { elements, path };
}
