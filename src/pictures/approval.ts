// Decides which of the last run's pictures can be approved, and approves them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UsageError } from '../common/errors.js';
import { quote, suggest } from '../common/wording.js';
import { baselinePath, readBaseline } from './baseline.js';
import { type Candidate, readCandidates, removeCandidate, writeWhole } from './candidates.js';
import { decode, type Image, looksTheSame } from './image.js';
import { digest, fileNameOf } from './names.js';

export interface Approval {
  name: string;
  path: string;
  /** The run's own copy. */
  source: string;
  taken: string;
  isNew: boolean;
  /** Why it was not approved. */
  refusal?: string;
}

/** With no `names`, all. A name that the run left no picture of is a mistake, and nothing is approved then. */
export function approvePictures(root: string, names: readonly string[], { dryRun = false } = {}): Approval[] {
  const byPath = new Map<string, Candidate[]>();
  for (const candidate of readCandidates(root)) {
    const path = baselinePath(candidate.folder, candidate.variant);
    byPath.set(path, [...(byPath.get(path) ?? []), candidate]);
  }
  const open = [...byPath].filter(([, looks]) => looks.some((look) => look.digest));
  const isNamed = ({ folder }: Candidate, name: string): boolean => folder === fileNameOf(name) || folder === name;
  const unknown = names.find((name) => !open.some(([, [look]]) => isNamed(look!, name)));
  if (unknown !== undefined) {
    const choices = suggest(unknown, new Set(open.map(([, [look]]) => look!.name)));
    throw new UsageError(`The last run left no new or changed picture ${quote(unknown)}. ${choices}`.trim());
  }
  return open
    .filter(([, [look]]) => names.length === 0 || names.some((name) => isNamed(look!, name)))
    .map(([path, looks]) => {
      const { name, stem, taken, baseline } = looks.find((look) => look.digest)!;
      const approval = { name, path, source: `${stem}.png`, taken, isNew: baseline === null };
      try {
        const picture = agreedPicture(root, path, looks);
        if (!dryRun) writeWhole(join(root, path), picture);
        if (!dryRun) for (const look of looks) removeCandidate(root, look);
        return approval;
      } catch (error) {
        return { ...approval, refusal: messageOf(error) };
      }
    });
}

/** Throws unless every look of the run saw the same, and was compared with what is approved now. */
function agreedPicture(root: string, path: string, looks: Candidate[]): Buffer {
  const approved = readBaseline(root, path).digest;
  if (looks.some(({ baseline }) => baseline !== approved))
    throw new Error(`${path} is not what that run compared with. Run the scenario again.`);
  const changed = looks.filter((look) => look.digest);
  const [first, ...others] = changed.map((look) => readPicture(root, look));
  if (changed.length === looks.length && others.every(({ image }) => looksTheSame(image, first!.image)))
    return first!.file;
  const seen = [...(changed.length < looks.length ? [path] : []), ...changed.map(({ stem }) => `${stem}.png`)];
  throw new Error(
    [
      'The run saw it in more than one way:',
      ...seen.map((each) => `  ${each}`),
      'If two steps share the name, give each its own. If a retry saw something else, ignore the part that changes.',
    ].join('\n'),
  );
}

function readPicture(root: string, look: Candidate): { file: Buffer; image: Image } {
  const file = readFileSync(join(root, `${look.stem}.png`));
  const image = digest(file) === look.digest ? decode(file) : undefined;
  if (!image) throw new Error(`${look.stem}.png is not as the run left it. Run the scenario again.`);
  return { file, image };
}
