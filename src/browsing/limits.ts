/** A page holds an unchanged answer back for this long, so that an interruption is noticed soon. */
export const SLICE = 250;
/** On top of a wait, before a silent page counts as hung. */
export const GRACE = 5000;
