// What the runner and the page say to each other about input. Types only, and plain JSON throughout.
import type { Locator } from '../../model/locator.js';
import type { OptionChoice, Point } from '../protocol.js';
import type { Activity } from '../settle/protocol.js';

export interface Click {
  kind: 'click' | 'double-click' | 'right-click';
  /** The events that the page was given in earlier tries; it is not given them again. */
  seen: string[];
  options?: Locator;
  unlessChecked?: boolean;
}

export type Gesture =
  | Click
  | { kind: 'hover' | 'scroll' | 'drop' | 'press' | 'upload' }
  /** With `anywhere`, it may be let go with no `drop` aimed first. */
  | { kind: 'grab'; anywhere: boolean; imitate: boolean }
  /** `keys` make up the whole text, of which `landed` have arrived in earlier tries. */
  | { kind: 'type'; keys: number; landed: number }
  | { kind: 'change'; change: Change }
  /** Keeps watch over the frame `handle`, in which the gesture goes on. `point` is in that frame's viewport. */
  | { kind: 'through'; handle: number; point?: Point };

export type Change =
  { kind: 'choose'; choices: OptionChoice[]; mode: 'add' | 'remove' | 'only' } | { kind: 'set'; value: string };

export interface Aim {
  /** In the viewport of the frame that was asked. */
  point?: Point;
  viewport: Point;
  /** The file input, for an upload. */
  handle?: number;
  multiple?: boolean;
  /** There is nothing to do: the box is already as wanted. */
  needless?: boolean;
  /** The target is a dropdown that shows no options yet. */
  isShut?: boolean;
  typing?: { resumed: boolean; secret: boolean; multiline: boolean; empty: boolean; preset: boolean };
}

export interface Verdict {
  /** `unseen`: no event of the gesture reached this frame. */
  state: 'delivered' | 'missed' | 'unseen';
  /** When it was delivered or, for a frame that was watched over, when its item changed. */
  at?: number;
  seen?: string[];
  /** What the input would have hit. */
  instead?: string;
  /** How many keys reached the field. */
  landed?: number;
  /** The target's value and state afterwards, where it is still there. */
  value?: string;
  checked?: boolean | 'mixed' | null;
  /** By step: identities that the gesture itself changed. */
  renamed?: Record<number, string>;
  /** The tab has begun to load another page. */
  leaving?: boolean;
  activity?: Activity;
}

export type InputProblem =
  | { kind: 'refused value'; description: string; format: string }
  /** Text that was typed stayed in a field whose row now shows another item. */
  | { kind: 'stranded'; text: string; holder: string };
