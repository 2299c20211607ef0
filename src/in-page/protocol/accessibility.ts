export interface AuditRequest {
  /** The place of the one element to look at. */
  within?: string;
  ignore: string[];
}

export interface Finding {
  rule: string;
  /** What the rule asks for. */
  help: string;
  helpUrl: string;
  place: string;
  element: string;
  cure: string;
}

export interface Audit {
  findings: Finding[];
  /** What only a person can judge, such as the contrast of words on a photo. */
  undecided: Finding[];
  /** The frames that are still to be audited. `isWhole` is false for one that only leads to `within`. */
  frames: { handle: number; isWhole: boolean }[];
}

/** WCAG 2.2, levels A and AA. */
export const RULE_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
