// Says in a tester's words why input could not be given.
import { quote } from '../../common/wording.js';
import type { ResolutionError } from '../../in-page/protocol.js';

export function explainInput(resolutionError: ResolutionError, name: string): string {
  switch (resolutionError.kind) {
    case 'refused value':
      return `${name} does not take that value. ${resolutionError.description} needs ${resolutionError.format}.`;
    case 'no cursor':
      return 'Nothing has the cursor. Click a field first, or name one: I type "…" into the "…" field.\nFor a shortcut, use: I press "…".';
    case 'only controls':
      return `${name} cannot be clicked without clicking something inside it, such as ${resolutionError.control}.\nName the thing that is to be clicked.`;
    case 'replaced':
      return `${name} is out of a person's reach: ${resolutionError.description}.\nIf the page draws a dropdown in its place, name that one, with "options:".`;
    case 'stranded':
      return `${quote(resolutionError.text)} had been typed into ${name} when the page gave that field to ${quote(resolutionError.holder)}.\nThe text stayed in the field, and now shows under ${quote(resolutionError.holder)}. No further key was typed.`;
    default:
      return `${name} keeps moving or being redrawn.`;
  }
}
