// Turns the proposals of the last run into one change for each written locator, or the reason why it cannot be made.
import { isDeepStrictEqual } from 'node:util';
import { quoteAll } from '../common/wording.js';
import type { Locator } from '../model/locator.js';
import type { Project } from '../project/project.js';
import type { Proposal, RepairFile } from './format.js';
import { inlineLocator } from './locator-text.js';
import { lastPassesIn } from './store.js';
import { allUses, basisOf, describeUse, digest, type LocatorUse } from './uses.js';
import { WrittenLocators } from './written-locator.js';

export interface PlannedRepair {
  /** Such as `"save" on the "Cart" page`. */
  subject: string;
  proposal: Proposal;
  locator: Locator;
  /** The keys of all the uses that the change reaches. */
  keys: string[];
  /** The pages that share the locator, and on which the new one was not tried. */
  untried: string[];
  refusal?: string;
}

export const CHANGED_SINCE = 'Its YAML has changed since the run. Run the scenarios again.';

export function planRepairs({ model, catalogue }: Project, files: readonly RepairFile[]): PlannedRepair[] {
  const written = new WrittenLocators(catalogue);
  const uses = new Map(allUses(model).map((use) => [use.key, use]));
  const ids = new Map([...uses.values()].map((use) => [use, written.of(use)?.id]));
  const groups = new Map<string, Proposal[]>();
  for (const proposal of files.flatMap((file) => file.proposals)) {
    const use = uses.get(proposal.key);
    const id = (use && ids.get(use)) ?? proposal.key;
    if (!use || !isMade(use, proposal)) groups.set(id, [...(groups.get(id) ?? []), proposal]);
  }
  const passes = lastPassesIn(files);
  return [...groups].map(([id, proposals]) => {
    const [proposal] = proposals as [Proposal];
    const use = uses.get(proposal.key);
    const shared = [...uses.values()].filter((other) => ids.get(other) === id);
    const isTried = ({ key }: LocatorUse): boolean => proposals.some((each) => each.key === key);
    const common = proposal.locators.find((locator) =>
      proposals.every(({ locators }) => locators.some((other) => isDeepStrictEqual(other, locator))),
    );
    const since = Math.min(...proposals.map((each) => each.since));
    const stillWorks = (other: LocatorUse): boolean => {
      const pass = passes.get(other.key);
      if (pass?.locator !== digest(other.locator)) return false;
      const broke = proposals.find(({ key }) => key === other.key)?.since ?? since;
      return pass.at >= broke || files.some((file) => file.at === pass.at);
    };
    const isCurrent = ({ key, basis }: Proposal): boolean => uses.has(key) && basisOf(uses.get(key)!) === basis;
    return {
      subject: use ? `${describeUse(use)} on the "${use.page.name}" page` : `the entry "${proposal.key}"`,
      proposal,
      locator: common ?? proposal.locators[0]!,
      keys: shared.map(({ key }) => key),
      untried: pagesOf(shared.filter((other) => !isTried(other))),
      refusal: proposals.every(isCurrent) ? conflictOf(proposals, common, shared.filter(stillWorks)) : CHANGED_SINCE,
    };
  });
}

/** An earlier `spec-run repair` has made it, or the tester has. */
function isMade({ locator }: LocatorUse, { locators }: Proposal): boolean {
  const choices = locator.kind === 'anyOf' ? locator.choices : [locator];
  return locators.some((proposed) => choices.some((choice) => isDeepStrictEqual(choice, proposed)));
}

function conflictOf(proposals: Proposal[], common: Locator | undefined, working: LocatorUse[]): string | undefined {
  const way = 'Give each case an entry of its own, or list both locators under "anyOf".';
  if (working.length > 0) {
    const pages = pagesOf(working);
    return `The old locator still found its element on the ${quoteAll(pages)} page${pages.length > 1 ? 's' : ''}, so the change could break what passes. ${way}`;
  }
  const all = [...new Set(proposals.map(({ locators }) => inlineLocator(locators[0]!)))];
  return common ? undefined : `The run proposed locators that conflict: ${all.join(' and ')}. ${way}`;
}

function pagesOf(uses: LocatorUse[]): string[] {
  return [...new Set(uses.map(({ page }) => page.name))];
}
