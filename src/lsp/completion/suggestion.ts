import type { CompletionItemKind } from 'vscode-languageserver';

/** One thing to offer, in place of a part of the cursor's line. */
export interface Completion {
  label: string;
  kind: CompletionItemKind;
  start: number;
  end: number;
  /** What is written: plain texts, and between each two of them a stand-in that the tester is to type over. */
  parts: string[];
  detail?: string;
  documentation?: string;
}

/** The line being typed, with curly quotation marks made straight. */
export interface CursorLine {
  index: number;
  text: string;
  cursor: number;
}

/** Marks the cursor's place in a text that is then read and checked. */
export const CURSOR = 'zqcursorqz';
