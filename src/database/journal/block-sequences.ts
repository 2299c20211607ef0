import type { Session } from '../dialects/dialect.js';
import { resetCounters } from './counters.js';
import type { Counters } from './format.js';

/** Sequences that give out ids in blocks. Were one set back while the application holds a block, it would give that out again. */
export class BlockSequences {
  private constructor(
    private readonly admin: Session,
    /** Quoted. */
    readonly names: string[],
    private readonly counters: Counters,
  ) {}

  static async find(admin: Session, ignored: string[]): Promise<BlockSequences> {
    const { catalog } = admin.dialect;
    const names = ((await catalog.sequences?.(admin)) ?? [])
      .filter(({ givesBlocks }) => givesBlocks)
      .map(({ sql }) => sql);
    if (names.length === 0) return new BlockSequences(admin, [], {});
    const others = await catalog.counters(admin, [...ignored, ...names]);
    const own = Object.entries(await catalog.counters(admin, ignored)).filter(([name]) => !Object.hasOwn(others, name));
    return new BlockSequences(admin, names, Object.fromEntries(own));
  }

  /** Call once the application has stopped. */
  setBack(options: { cautious: boolean }): Promise<void> {
    return resetCounters(this.admin, this.counters, [], options);
  }
}
