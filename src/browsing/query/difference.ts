import { quoteAll } from '../../common/wording.js';
import { KEY_JOINT } from '../../model/text.js';

export interface Difference {
  added: string[];
  removed: string[];
  /** The fewest items that account for the new order. */
  moved: string[];
}

/** Items that cannot be told are left out. Duplicates are paired in order. */
export function differenceOf(before: readonly (string | null)[], after: readonly (string | null)[]): Difference {
  const places = new Map<string, number[]>();
  before.forEach((item, index) => {
    if (item !== null)
      places
        .set(item, places.get(item) ?? [])
        .get(item)!
        .push(index);
  });
  for (const indexes of places.values()) indexes.reverse();
  const added: string[] = [];
  const kept: number[] = [];
  for (const item of after) {
    const place = item === null ? null : places.get(item)?.pop();
    if (place === undefined) added.push(item!);
    else if (place !== null) kept.push(place);
  }
  const gone = [...places.values()].flat().sort((a, b) => a - b);
  const stayed = longestRise(kept);
  const nameAt = (index: number): string => before[index]!;
  return { added, removed: gone.map(nameAt), moved: kept.filter((place) => !stayed.has(place)).map(nameAt) };
}

export function isEmpty({ added, removed, moved }: Difference): boolean {
  return added.length + removed.length + moved.length === 0;
}

/** For items that are told by the parts of their text. One that has only changed is both removed and added. */
export function hasChangedBy({ added, removed }: Difference, how: 'gained' | 'lost', part: string): boolean {
  const [own, other] = how === 'gained' ? [added, removed] : [removed, added];
  const withPart = own.filter((item) => (KEY_JOINT + item + KEY_JOINT).includes(KEY_JOINT + part + KEY_JOINT));
  return withPart.length > other.filter((item) => ` ${item} `.includes(` ${part} `)).length;
}

export function describeDifference(difference: Difference): string {
  const kinds = (['removed', 'added', 'moved'] as const).filter((kind) => difference[kind].length > 0);
  return kinds.map((kind) => `${kind} ${quoteAll(difference[kind])}`).join(', ') || 'nothing has changed';
}

/** The longest rising subsequence, in n log n. */
function longestRise(numbers: number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const number of numbers) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < number) low = middle + 1;
      else high = middle;
    }
    previous.set(number, ends[low - 1]);
    ends[low] = number;
  }
  const rise = new Set<number>();
  for (let number = ends.at(-1); number !== undefined; number = previous.get(number)) rise.add(number);
  return rise;
}
