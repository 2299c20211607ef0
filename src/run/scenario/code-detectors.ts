import type { Detector } from '../../browsing/detectors.js';
import type { World } from '../../capabilities/list.js';
import type { DetectorCondition } from '../../model/model.js';
import type { DetectorOptions } from '../../vocabulary/detectors.js';

/** The detectors that custom steps registered, tied to one scenario. */
export function codeDetectors(detectors: readonly DetectorOptions[], world: () => World): Detector[] {
  return detectors.map(({ name, when, fail, recover, attempts = 1 }) => ({
    name,
    fail,
    attempts,
    when: typeof when === 'function' ? async () => when.call(world() as never) : conditionOf(when),
    recover: recover && (async () => recover.call(world() as never)),
  }));
}

function conditionOf({
  status,
  element,
  ...texts
}: Exclude<DetectorOptions['when'], (this: never) => unknown>): DetectorCondition {
  return {
    ...texts,
    status: status === undefined ? undefined : [status].flat(),
    element: element === undefined ? undefined : { kind: 'css', value: element },
  };
}
