// Checks the steps that lead to the cursor, with the half-typed line made whole. What is valid there is what the check knows.
import { resolve } from 'node:path';
import { checkStep } from '../../check/check-step.js';
import { type CheckContext, CheckPass, Place } from '../../check/context.js';
import { ANY_PAGE, type KnownPage } from '../../check/page-tracker.js';
import { splitFlowWording } from '../../model/flow-wording.js';
import type { FlowModel, WrittenStep } from '../../model/model.js';
import { stepsAt } from '../../project/compile/written-steps.js';
import { DiagnosticCollector } from '../../project/diagnostics.js';
import { type Documents, readDocuments } from '../../project/documents.js';
import { Overlay } from '../../project/file-source.js';
import { ProjectFolder } from '../../project/folder.js';
import { FeatureReader } from '../../project/gherkin/read-feature.js';
import { type FeatureLine, featureLines, isScenario, splitRow } from '../feature-lines.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { isFeature, type SourceText } from '../source-text.js';
import { CURSOR } from './suggestion.js';

type Observer = CheckContext['observer'];

const MOST_CALLERS = 10;
const MOST_EXAMPLES = 3;

export function holdsCursor({ text, table = [], docString = '' }: WrittenStep): boolean {
  return [text, docString, ...table.flat()].some((each) => each.includes(CURSOR));
}

export class Probe {
  private scanned?: ReturnType<typeof featureLines>;

  constructor(
    readonly snapshot: ProjectSnapshot,
    readonly text: SourceText,
    /** It counts from 0. */
    private readonly line: number,
  ) {}

  get feature(): ReturnType<typeof featureLines> {
    return (this.scanned ??= featureLines(this.text.lines));
  }

  /** `line` takes the place of the cursor's, and holds CURSOR. */
  run(line: string, observer: Observer): void {
    const { snapshot, text } = this;
    if (!isFeature(text.file)) return this.runInModel(this.documents(line), observer);
    const fits = (step: string): boolean => snapshot.checked.vocabulary.fitsCustomStep(step);
    const reader = new FeatureReader(
      this.folderWith(this.ownScenario(line)),
      fits,
      new DiagnosticCollector(),
      () => '',
    );
    const feature = reader.read(text.file);
    if (feature) snapshot.walk([feature], observer);
  }

  documents(line: string): Documents {
    const folder = this.folderWith(this.text.lines.with(this.line, line));
    return readDocuments(folder, this.text.file, new DiagnosticCollector());
  }

  private folderWith(lines: string[]): ProjectFolder {
    const [{ root }, overlay] = [this.snapshot.folder, new Overlay()];
    overlay.set(resolve(root, this.text.file), lines.join('\n'));
    return new ProjectFolder(root, overlay);
  }

  /** A feature of the backgrounds and the one scenario, up to the cursor. Mistakes elsewhere in the file do not matter. */
  private ownScenario(replacement: string): string[] {
    const { lines, keywords } = this.feature;
    const written = this.text.lines.with(this.line, replacement);
    const lastBefore = (end: number, fits: (line: FeatureLine) => boolean): number =>
      lines.slice(0, end).findLastIndex(fits);
    const beginsSteps = (line: FeatureLine): boolean => isScenario(line) || /^(background|rule)$/.test(line.kind);
    const endOf = (start: number): number => {
      const end = lines.findIndex((line, at) => at > start && (beginsSteps(line) || line.kind === 'examples'));
      return end < 0 ? lines.length : end;
    };
    const stepsUnder = (start: number): string[] => {
      const end = endOf(start);
      // A step's own table and doc string follow it.
      const next = lines.findIndex(({ kind }, at) => at > this.line && kind === 'step');
      const last = start < this.line && this.line < end && next >= 0 ? Math.min(next, end) : end;
      return this.withWholeRows(written, start + 1, last);
    };
    const own = lastBefore(this.line, beginsSteps);
    const rule = lastBefore(this.line, ({ kind }) => kind === 'rule');
    const firstRule = lines.findIndex(({ kind }) => kind === 'rule');
    const backgrounds = lines.flatMap(({ kind }, at) =>
      kind === 'background' && at < own && (at > rule || at < firstRule) ? stepsUnder(at) : [],
    );
    const examples: string[] = [];
    for (let at = endOf(own); lines[at]?.kind === 'examples'; at = endOf(at)) {
      const rows = this.withWholeRows(written, at + 1, endOf(at)).slice(0, 1 + MOST_EXAMPLES);
      if (rows.length > 1) examples.push(written[at]!, ...rows);
    }
    const tagsAbove = (heading: number): string[] =>
      written.slice(lastBefore(heading, ({ kind }) => kind !== 'tags' && kind !== 'blank') + 1, Math.max(0, heading));
    const tags = [lines.findIndex(({ kind }) => kind === 'feature'), rule, own]
      .filter((at) => at >= 0)
      .flatMap(tagsAbove);
    const keyword = (kind: string): string =>
      keywords.headingKeywords.find((each) => keywords.heading(`${each}:`)?.kind === kind)!;
    return [
      `# language: ${keywords.language}`,
      `${keyword('feature')}: F`,
      ...tags.filter((line) => line.trim().startsWith('@')),
      `${keyword('scenario')}: S`,
      ...backgrounds,
      ...stepsUnder(own),
      ...examples,
    ];
  }

  /** Steps, doc strings and rows. The cursor's table is cut to its heading and the cursor's row, made equally wide. */
  private withWholeRows(written: string[], start: number, end: number): string[] {
    const { lines } = this.feature;
    const isInTable = (at: number): boolean => /^(row|blank)$/.test(lines[at]?.kind ?? '');
    let [first, last] = [this.line, this.line];
    const isRow = lines[this.line]?.kind === 'row';
    while (isRow && isInTable(first - 1)) first--;
    while (isRow && isInTable(last + 1)) last++;
    const heading = lines.findIndex(({ kind }, at) => at >= first && kind === 'row');
    return written.slice(start, end).flatMap((line, offset) => {
      const at = start + offset;
      if (!/^(step|row|doc string)$/.test(lines[at]!.kind)) return [];
      if (!isRow || at < first || at > last || at === heading) return line;
      if (at !== this.line) return [];
      const { cells } = splitRow(line);
      return `|${splitRow(written[heading]!)
        .cells.map((_, column) => `${cells[column] ?? ' '}|`)
        .join('')}`;
    });
  }

  private runInModel({ flow: flows, detector: detectors }: Documents, observer: Observer): void {
    const { replay, project } = this.snapshot.checked;
    const context = replay.context(observer);
    const holders = [
      ...flows.map(({ name, shape }) => ({ name, isFlow: true, steps: stepsAt(shape, 'steps', context.collector) })),
      ...detectors.map(({ name, shape }) => ({
        name,
        isFlow: false,
        steps: stepsAt(shape, 'recover', context.collector),
      })),
    ];
    const own = holders.find(({ steps }) => steps.some(holdsCursor));
    if (!own) return;
    const names = own.isFlow ? splitFlowWording(own.name).parameters : [];
    const parameters = new Map(names.map((name) => [name, undefined]));
    const flow = own.isFlow ? project.model.flows.find(({ name }) => own.name.endsWith(name)) : undefined;
    for (const page of this.pagesCalledFrom(flow)) {
      const pass = new CheckPass(context);
      pass.symbols.absorb(replay.gathered);
      pass.pageTracker.land(page);
      if (!own.isFlow) pass.pageTracker.standIn = project.model.detectors.get(own.name);
      for (const step of own.steps.slice(0, own.steps.findIndex(holdsCursor) + 1))
        checkStep(new Place(pass, step, parameters));
    }
  }

  private pagesCalledFrom(flow: FlowModel | undefined): KnownPage[] {
    const pages = new Set<KnownPage>();
    const features = flow ? this.snapshot.checked.replay.featuresUsing([flow]).slice(0, MOST_CALLERS) : [];
    this.snapshot.walk(features, {
      step: ({ pass }, match) => void (match?.flow === flow && pages.add(pass.pageTracker.page)),
    });
    return pages.size > 0 ? [...pages] : [ANY_PAGE];
  }
}
