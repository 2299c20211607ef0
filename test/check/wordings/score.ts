// Scores a set of wordings: a line has a tool, a wording, and the steps that would be right for it.
import { readFileSync } from 'node:fs';
import { Vocabulary } from '../../../src/vocabulary/vocabulary.js';
import { BUILT_IN_STEPS } from '../../../src/workspace/load-code.js';

export const builtIn = new Vocabulary(BUILT_IN_STEPS);

export function adviceOn(text, vocabulary = builtIn) {
  try {
    vocabulary.match(text);
  } catch (error) {
    if (error.fix === undefined) throw error;
    return error.fix;
  }
  throw new Error(`This is a step: ${text}`);
}

export const suggestionsFor = (text, vocabulary = builtIn) => adviceOn(text, vocabulary).match(/(?<=^ {2}).+/gm) ?? [];

function judge([, wording, ...right]) {
  const [match] = builtIn.find(wording);
  if (match) return { wording, got: match.text, outcome: right.includes(match.text) ? 'accepted' : 'wrong' };
  const [got] = suggestionsFor(wording);
  const isRight = right.includes('wait') ? adviceOn(wording).includes('Take this one out') : right.includes(got);
  return { wording, got, outcome: isRight ? 'advised' : 'missed' };
}

export function score(name) {
  const lines = readFileSync(new URL(`${name}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  const judged = lines.map((line) => judge(line.split('\t')));
  const [accepted, advised, missed, wrong] = ['accepted', 'advised', 'missed', 'wrong'].map((outcome) =>
    judged.filter((each) => each.outcome === outcome),
  );
  return { accepted, advised, missed, wrong, share: (accepted.length + advised.length) / lines.length };
}
