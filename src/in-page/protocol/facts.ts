// What the page tells of one element.

export interface Point {
  x: number;
  y: number;
}

export type OptionChoice = { text: string } | { value: string } | { position: number };

export type Control = 'text' | 'preset' | 'checkbox' | 'radio' | 'radios' | 'select' | 'dropdown' | 'file' | 'none';

export interface Option {
  text: string;
  selected: boolean;
  disabled: boolean;
}

/** The states that are read only when a check asks for one. */
export type AskedState =
  'selected' | 'expanded' | 'valid' | 'required' | 'read-only' | 'in view' | 'covered' | 'loaded';

/** `holds` is null where the page does not tell. `detail` completes "but it …". */
export interface StateReading {
  holds: boolean | null;
  detail?: string;
}

export interface Facts {
  description: string;
  /** Null where the element is hidden, or lacks the attribute that its value is read from. */
  value: string | null;
  /** The value is a field's content or an attribute, with its white space as it is. */
  verbatim: boolean;
  /** For a group of radio buttons, the label of the chosen one. */
  chosen?: string;
  /** For something that holds a control, what else it can be said to read: its label too, say. */
  readings?: string[];
  /** It has no words, but shows a picture. */
  picture?: boolean;
  secret: boolean;
  control: Control;
  /** A built dropdown that says it holds a value, as a menu of commands does not. */
  isCombobox?: boolean;
  /** It takes several choices, or is an option of something that does. */
  multiple: boolean;
  selected: boolean;
  visible: boolean;
  enabled: boolean;
  focused: boolean;
  checked: boolean | 'mixed' | null;
  attribute?: string | null;
  /** `like` is the expected value, as the browser spells it. */
  style?: { actual: string; like: string };
  options?: Option[];
  state?: StateReading;
  /** Null for what is no field. */
  validationMessage?: string | null;
  /** For `node(handle)`, in the frame that did the reading. */
  handle?: number;
  /** The page's, with a value. */
  language?: string;
}
