import { within } from '../../system/time-limit.js';
import { PageHangs } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';
import type { BidiConnection } from './connection.js';
import { meansGone } from './frame.js';

interface ContextTree {
  context: string;
  userContext: string;
  children: ContextTree[] | null;
}

/** See `UserContext.setPageScript`. */
export class PageScript {
  private id?: string;

  constructor(
    private readonly connection: BidiConnection,
    private readonly userContext: string,
  ) {}

  async set(expression: string): Promise<void> {
    const preload = { functionDeclaration: `() => {${expression}\n}`, userContexts: [this.userContext] };
    // Added before the old one goes, so that no document is left with neither.
    const { script } = await this.connection.ask<{ script: string }>('script.addPreloadScript', preload);
    await this.remove();
    this.id = script;
    const { contexts } = await this.connection.ask<{ contexts: ContextTree[] }>('browsingContext.getTree', {});
    const flat = (tree: ContextTree): string[] => [tree.context, ...(tree.children ?? []).flatMap(flat)];
    const own = contexts.filter(({ userContext }) => userContext === this.userContext).flatMap(flat);
    await Promise.all(own.map((context) => this.run(expression, context)));
  }

  async remove(): Promise<void> {
    if (this.id) await this.connection.ask('script.removePreloadScript', { script: this.id });
    this.id = undefined;
  }

  private async run(expression: string, context: string): Promise<void> {
    const evaluation = this.connection.send<{ exceptionDetails?: { text: string } }>('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: true,
    });
    const result = await within(COMMAND_LIMIT, evaluation, () => Promise.reject(new PageHangs())).catch(
      (error: unknown) => {
        if (!meansGone(error)) throw error;
      },
    );
    if (result?.exceptionDetails) throw new Error(result.exceptionDetails.text);
  }
}
