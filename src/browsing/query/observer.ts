// How the locators of a wait are followed from outside, for src/repair.
import type { Frame } from '../../browser/browser.js';
import type { Read } from '../../in-page/protocol.js';
import type { ElementRecord, RecordRequest, RecordResponse } from '../../in-page/protocol/repair.js';
import type { Locator } from '../../model/locator.js';
import type { PageModel } from '../../model/model.js';
import type { Path } from '../../model/path.js';

/** What one look is to find out besides. Locators are the model's own objects. */
export interface LocatorQuestions {
  wantsRecord(locator: Locator): boolean;
  /** What it found when it last passed, if the look is to watch for that. */
  expected(locator: Locator): ElementRecord | undefined;
}

export interface LocatorReport {
  records: Map<Locator, ElementRecord>;
  /** `from` is the first segment of the path that lies in `frame`. With `suspect`, the expected element may be shown. */
  unfound: { locator: Locator; frame: Frame; from: number; suspect: boolean }[];
}

/** The last look of a wait. */
export interface ObservedLook extends LocatorReport {
  page: PageModel;
  path: Path;
  read: Read;
  url: string;
  title: string;
}

/** It must never throw, since it has no say in a verdict. */
export interface LocatorObserver {
  questions(page: PageModel, checksAbsence: boolean): LocatorQuestions;
  passed(look: ObservedLook): Promise<void>;
  failed(look: ObservedLook): void;
  typed(text: string): void;
}

export function recordRequest(locators: Locator[], { wantsRecord, expected }: LocatorQuestions): RecordRequest {
  const request: RecordRequest = { record: [], expected: {} };
  locators.forEach((locator, index) => {
    if (wantsRecord(locator)) request.record.push(index);
    const record = expected(locator);
    if (record) request.expected[index] = record;
  });
  return request;
}

export function reportOf(
  { records, unfound, suspects }: RecordResponse,
  locators: Locator[],
  { frame, from }: { frame: Frame; from: number },
): LocatorReport {
  return {
    records: new Map(Object.entries(records).map(([index, record]) => [locators[Number(index)]!, record])),
    unfound: unfound.map((index) => ({ locator: locators[index]!, frame, from, suspect: suspects.includes(index) })),
  };
}

/** Joins what each frame on the path has reported. */
export function joinReports(spans: readonly { report?: LocatorReport }[]): LocatorReport {
  const reports = spans.flatMap(({ report }) => report ?? []);
  return {
    records: new Map(reports.flatMap(({ records }) => [...records])),
    unfound: reports.flatMap(({ unfound }) => unfound),
  };
}
