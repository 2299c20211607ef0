// What the runner and the page say to each other about input. Types only, and plain JSON throughout.
import type { Locator } from '../../model/locator.js';
import type { OptionChoice, Point } from './facts.js';

export interface Click {
  kind: 'click' | 'double-click' | 'right-click';
  /** The events that the page was given in earlier tries; it is not given them again. */
  seen: string[];
  options?: Locator;
  unlessChecked?: boolean;
  /** For an option of a built dropdown: what that shows now, and must not go back to. */
  replaces?: string;
}

/** `keys` make up the whole text, of which `landed` have arrived in earlier tries. */
export interface TypingGesture {
  kind: 'type';
  keys: number;
  landed: number;
  /** Which one of a row of boxes. */
  box?: number;
  /** A code editor has been clicked, and should have given its folded field the focus. */
  inEditor?: boolean;
  /** The content stays, and the keys go after it. */
  atEnd?: boolean;
}

export type Gesture =
  | Click
  /** With `around`, the pointer goes to what is around a hidden target, or to the item. */
  | { kind: 'hover'; around?: boolean }
  | { kind: 'drop' | 'upload' }
  /** With `edge`, the target's own content is scrolled. */
  | { kind: 'scroll'; edge?: 'top' | 'bottom' }
  /** With `atCursor`, something must have the focus. */
  | { kind: 'press'; atCursor?: boolean }
  /** With `anywhere`, it may be let go with no `drop` aimed first. */
  | { kind: 'grab'; anywhere: boolean; imitate: boolean }
  | TypingGesture
  | { kind: 'change'; change: Change }
  /** Keeps watch over the frame `handle`, in which the gesture goes on. `point` is in that frame's viewport. */
  | { kind: 'through'; handle: number; point?: Point };

export type Change =
  { kind: 'choose'; choices: OptionChoice[]; mode: 'add' | 'remove' | 'only' } | { kind: 'set'; value: string };

export interface Aim {
  /** In the viewport of the frame that was asked. */
  point?: Point;
  viewport: Point;
  upload?: Upload;
  /** What the field of the latest choice has gone back to. */
  undone?: string;
  /** There is nothing to do: the box is already as wanted. */
  needless?: boolean;
  /** The target is a dropdown that shows no options yet. */
  isShut?: boolean;
  typing?: Typing;
}

export interface Typing {
  /** `code` is edited in place; a `folded` editor has a hidden field; a `preset` field takes its value whole. */
  kind: 'field' | 'code' | 'folded' | 'preset' | 'boxes';
  secret: boolean;
  multiline: boolean;
  empty: boolean;
  resumed?: boolean;
  /** What the field holds, for typing at its end. */
  content?: string;
  /** The row of small fields that begins here. */
  boxes?: { capacity: number; empty: boolean }[];
  /** What a folded editor shows. */
  drawn?: string;
}

export interface TypedText {
  /** Left out where the field has gone. */
  value?: string;
  /** The parts that were asked about show elsewhere in the page. */
  shown?: boolean;
}

export interface Upload {
  /** The file input that the driver is to give the files to. */
  handle: number;
  multiple: boolean;
  /** That input is ours, and `commit` hands the files on. */
  relayed?: boolean;
  isDrop?: boolean;
}

export type InputProblem =
  | { kind: 'no cursor' }
  /** Every point of the target belongs to a control inside it, such as this one. */
  | { kind: 'only controls'; control: string }
  /** A native dropdown that the page has replaced with one of its own. */
  | { kind: 'replaced'; description: string }
  | { kind: 'refused value'; description: string; format: string }
  /** Text that was typed stayed in a field whose row now shows another item. */
  | { kind: 'stranded'; text: string; holder: string };
