import type { CellResult, ResolutionCause, ResolutionError } from '../protocol.js';

/** Thrown where the path ends. Not an Error: a table may throw thousands, and needs no stack for any. */
export class Unresolved {
  /** Filled in by the resolver that was under way. */
  segment?: number;

  constructor(readonly problem: ResolutionCause) {}
}

/** Thrown where the path leads into a frame of another origin. */
export class CrossOriginFrame {
  segment?: number;

  constructor(readonly frame: Element) {}
}

export function errorIn(result: CellResult | undefined): ResolutionError | undefined {
  return typeof result === 'object' && 'resolutionError' in result ? result.resolutionError : undefined;
}
