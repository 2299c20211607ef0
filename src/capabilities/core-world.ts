import type { Browsing } from '../browsing/browsing.js';
import type { StepExtras } from '../common/scenario-context.js';
import type { Values } from '../model/values.js';

/** The part of a step's `this` that is there without any capability. */
export interface CoreWorld {
  /** Pages, elements, collections, tabs and users. The browser starts when it is first needed. */
  readonly browser: Browsing;
  readonly values: Values;
  /** Runs another step, given without its keyword. */
  runStep(text: string, extras?: StepExtras): Promise<void>;
  /** Puts evidence in the report, beside the current step. */
  attach(content: string | Buffer, mediaType: string, name?: string): void;
}
