// Says in a tester's words why input could not be given.
import { quote } from '../../common/wording.js';
import type { Trouble } from '../../in-page/protocol.js';

export function explainInput(trouble: Trouble, name: string): string {
  switch (trouble.kind) {
    case 'refused value':
      return `${name} does not take that value. ${trouble.description} needs ${trouble.format}.`;
    case 'only controls':
      return `${name} cannot be clicked without clicking something inside it, such as ${trouble.control}.\nName the thing that is to be clicked.`;
    case 'replaced':
      return `${name} is out of a person's reach: ${trouble.description}.\nIf the page draws a dropdown in its place, name that one, with "options:".`;
    case 'stranded':
      return `${quote(trouble.text)} had been typed into ${name} when the page gave that field to ${quote(trouble.holder)}.\nThe text stayed in the field, and now shows under ${quote(trouble.holder)}. No further key was typed.`;
    default:
      return `${name} keeps moving or being redrawn.`;
  }
}
