import type { NameSlot } from '../../check/observer.js';
import type { ContainerModel } from '../../model/model.js';
import { type Declaration, declarationOf, idOf, type RecordedStep, type RecordedTarget } from './recording.js';

/** One name in one pass through a step. */
export interface NameUse {
  step: RecordedStep;
  kind: 'element' | 'page' | 'dataset' | 'flow';
  name: string;
  /** Missing for a flow, whose name is the step's whole wording. */
  slot?: NameSlot;
  /** Which of a chain's quoted texts it is, from the left. */
  part: number;
  /** Several where the page is not known; none for a key, and for a name that is wrong or was not looked up. */
  declarations: Declaration[];
  /** It is neither known to be an element, nor known to be something else. */
  isUndecided?: boolean;
  /** What it was looked for in, in vain. */
  lacking?: ContainerModel;
}

export function usesIn(step: RecordedStep): NameUse[] {
  const flow = step.match?.flow;
  if (flow) return [{ step, kind: 'flow', name: flow.name, part: 0, declarations: [declarationOf('flow', flow)] }];
  return [
    ...step.documents.map(({ slot, kind, name, found }) => {
      return { step, kind, name, slot, part: 0, declarations: found ? [declarationOf(kind, found)] : [] };
    }),
    ...step.targets.flatMap((target) => usesInTarget(step, target)),
  ];
}

function usesInTarget(step: RecordedStep, { slot, target: { segments }, bindings }: RecordedTarget): NameUse[] {
  const whole = bindings.filter(({ path }) => path);
  const meant = whole.length > 0 ? whole : bindings;
  return segments.flatMap((segment, index): NameUse[] => {
    if (segment.kind !== 'name') return [];
    const reaching = meant.filter(({ elements }) => index < elements.length);
    const declarations = reaching.flatMap(({ elements }) =>
      elements[index] ? [declarationOf('element', elements[index])] : [],
    );
    return [
      {
        step,
        kind: 'element',
        name: segment.text,
        slot,
        part: segments.slice(index + 1).filter((each) => 'text' in each && each.text !== undefined).length,
        declarations: distinct(declarations),
        isUndecided: reaching.length === 0,
        lacking: reaching.length > 0 ? undefined : meant.find(({ elements }) => elements.length === index)?.lacking,
      },
    ];
  });
}

export function distinct(declarations: Declaration[]): Declaration[] {
  return declarations.length < 2 ? declarations : [...new Map(declarations.map((each) => [idOf(each), each])).values()];
}
