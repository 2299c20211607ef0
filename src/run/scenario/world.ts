import type { CoreWorld } from '../../capabilities/core-world.js';
import { CAPABILITIES, type World } from '../../capabilities/list.js';
import { StepFailure } from '../../common/errors.js';

/** A capability fails the step that reaches for it, until `provide` has put it in. */
export function makeWorld(core: CoreWorld): World {
  for (const { name, missing } of CAPABILITIES) {
    const get = (): never => {
      throw new StepFailure(missing);
    };
    Object.defineProperty(core, name, { get, enumerable: true, configurable: true });
  }
  return core as World;
}

export function provide(world: World, name: string, api: unknown): void {
  Object.defineProperty(world, name, { value: api, writable: true });
}
