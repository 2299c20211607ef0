import { type Context, createContext, Script } from 'node:vm';
import { StepFailure } from './errors.js';

const LONGEST_SEARCH = 2000;

let searcher: { script: Script; context: Context } | undefined;

/** For a user's own pattern, which may backtrack for years. Only code that `vm` runs can be stopped. */
export function fitsPattern(text: string, pattern: RegExp): boolean {
  searcher ??= { script: new Script('text.search(pattern) >= 0'), context: createContext() };
  try {
    return searcher.script.runInContext(Object.assign(searcher.context, { text, pattern }), {
      timeout: LONGEST_SEARCH,
    }) as boolean;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new StepFailure(
      `It cannot be told whether the text matches "${pattern.source}": the search was stopped after ${LONGEST_SEARCH / 1000}s.\n` +
        'A repeat inside a repeat, as in (\\w+\\s?)+, can take that long. Write it with one, as in [\\w\\s]+.',
    );
  }
}
