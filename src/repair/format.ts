// What is kept between runs. A later release must go on reading each version that has been released.
import type { ElementRecord } from '../in-page/protocol/repair.js';
import type { Locator } from '../model/locator.js';

export const FORMAT_VERSION = 1;

/** The last time that an entry found its element on one page. */
export interface LastPass extends ElementRecord {
  /** When that run ended, in milliseconds. */
  at: number;
  /** A digest of the locator that found it. */
  locator: string;
}

export interface Proposal {
  /** The `key` of the entry's use. */
  key: string;
  /** A digest of the old locator, and of those of its containers. */
  basis: string;
  description: string;
  /** Each was tried on the page. The best comes first. */
  locators: Locator[];
  from: 'last pass' | 'name';
  /** When the first run ended in which it was made. */
  since: number;
}

export interface RepairFile {
  version: typeof FORMAT_VERSION;
  /** When the run ended. */
  at: number;
  /** By the `key` of a use. */
  passes: Record<string, LastPass>;
  proposals: Proposal[];
}

/** What one scenario has found out. */
export interface RepairNotes {
  passes: Record<string, Omit<LastPass, 'at'>>;
  proposals: Omit<Proposal, 'since'>[];
}

export function parseRepairFile(text: string): RepairFile | 'damaged' | 'newer' {
  try {
    const file = JSON.parse(text.replace(/^\ufeff/, '')) as RepairFile;
    if (file.version > FORMAT_VERSION) return 'newer';
    const isWhole =
      file.version === FORMAT_VERSION &&
      typeof file.at === 'number' &&
      Object.values(file.passes).every(isPass) &&
      file.proposals.every(isProposal);
    return isWhole ? file : 'damaged';
  } catch {
    return 'damaged';
  }
}

const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');

function isPass({ at, locator, twins, others, element, neighbours, page }: LastPass): boolean {
  return (
    typeof at === 'number' &&
    typeof twins === 'number' &&
    areTexts(locator, others, page.title, page.heading) &&
    [element, ...neighbours].every((print) => areTexts(...Object.values(print)))
  );
}

function isProposal({ key, basis, description, from, since, locators }: Proposal): boolean {
  const isLocator = ({ kind, value, name = '' }: { kind: string; value?: string; name?: string }): boolean =>
    /^(css|xpath|frame|testid|role|label|placeholder|text|column)$/.test(kind) && areTexts(value, name);
  return (
    areTexts(key, basis, description, from) &&
    typeof since === 'number' &&
    locators.length > 0 &&
    locators.every(isLocator)
  );
}
