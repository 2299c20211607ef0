import { StepFailure } from '../../common/errors.js';

/** A text that is no value of its column's type. */
export class BadValue extends StepFailure {}
