import { StepFailure } from './errors.js';
import { quote } from './wording.js';

/** Pages and request steps fail in the same words. */
export class RefusedPassword extends StepFailure {
  constructor(url: string, user: string) {
    super(
      `The site refuses the name ${quote(user)} and its password, at ${url}.\nCorrect "httpAuth" in spec-run.yaml, or the variable that it takes the password from.`,
    );
  }
}
