import parseTags from '@cucumber/tag-expressions';

export interface HookOptions {
  /** A tag expression, such as `@mail and not @slow`. */
  tags?: string;
  /** How long it may take, in milliseconds. */
  timeout?: number;
}

/** What a hook is told of its scenario. */
export interface HookScenario {
  name: string;
  tags: readonly string[];
  failed: boolean;
}

export type HookHandler<World> = (this: World, scenario: HookScenario) => unknown;

export interface Hook<World = never> {
  when: 'before' | 'after';
  /** Its tag expression. */
  tags: string;
  appliesTo(tags: readonly string[]): boolean;
  timeout?: number;
  handler: HookHandler<World>;
}

export interface HookRegistrar<World> {
  (handler: HookHandler<World>): void;
  (options: HookOptions | string, handler: HookHandler<World>): void;
}

export function hookRegistrar<World>(when: Hook['when'], add: (hook: Hook) => void): HookRegistrar<World> {
  return (...given: [HookHandler<World>] | [HookOptions | string, HookHandler<World>]) => {
    const [options, handler] = given.length === 1 ? [{}, given[0]] : given;
    const { tags = '', timeout }: HookOptions = typeof options === 'string' ? { tags: options } : options;
    const expression = parseTags(tags);
    add({ when, tags, appliesTo: (names) => expression.evaluate([...names]), timeout, handler });
  };
}
