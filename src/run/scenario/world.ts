import type { CoreWorld } from '../../capabilities/core-world.js';
import { CAPABILITIES, type World } from '../../capabilities/list.js';
import { StepFailure } from '../../common/errors.js';

/** `this` in a scenario's steps. A capability fails the step that reaches for it, until `provide` has put it in. */
export class Worlds {
  readonly custom: World;
  /** Custom code keeps its own things on `this`, under any name, so later capabilities are found only here. */
  readonly builtIn: World;

  constructor(core: CoreWorld) {
    this.custom = core as World;
    this.builtIn = Object.create(core) as World;
    for (const { name, missing } of CAPABILITIES) {
      const get = (): never => {
        throw new StepFailure(missing);
      };
      Object.defineProperty(this.holderOf(name), name, { get, enumerable: true, configurable: true });
    }
  }

  provide(name: string, api: unknown): void {
    Object.defineProperty(this.holderOf(name), name, { value: api, writable: true });
  }

  private holderOf(name: string): World {
    return name === 'database' || name === 'http' ? this.custom : this.builtIn;
  }
}
