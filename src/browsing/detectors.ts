import { StepFailure } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { plural, quote } from '../common/wording.js';
import type { ContainerModel, DetectorCondition, DetectorModel, WrittenStep } from '../model/model.js';
import { Named, nameKey } from '../model/names.js';
import { fillTemplate } from '../model/template.js';
import type { Values } from '../model/values.js';
import type { OpenTab } from './open-tab.js';
import type { PageQueryResult } from './query/run-query.js';

/** The wait in which a detector has fired. */
interface InterruptedWait {
  readonly openTab: OpenTab;
  readonly left: number;
  restart(): void;
  timedOut(reason: string): Error;
}

/** A detector from YAML or from code. Exactly one of `fail` and `recover` is given. */
export interface Detector {
  name: string;
  /** A function is asked between looks; a text that it returns is `${text}`. */
  when: DetectorCondition | (() => Promise<boolean | string>);
  fail?: string;
  recover?: () => Promise<unknown>;
  attempts: number;
  model?: ContainerModel;
}

export function detectorFrom(model: DetectorModel, runWritten: (step: WrittenStep) => Promise<void>): Detector {
  const { name, when, fail, attempts } = model;
  const recover = async (): Promise<void> => {
    for (const step of model.recover ?? []) await runWritten(step);
  };
  return { name, when, fail, attempts, model, recover: model.recover && recover };
}

/** Looks out, in every wait, for pages that are not what a scenario expects. */
export class Detectors {
  private readonly all: Detector[];
  private readonly attempts = new Map<Detector, number>();
  private readonly recovering = new Set<Detector>();
  /** Has just recovered, and gets the rest of the wait to go away. */
  private fading?: Detector;
  /** A detector's own code is looking at the page, in the middle of another step's wait. */
  isAsking = false;

  constructor(
    detectors: Detector[],
    tags: readonly string[],
    private readonly values: Values,
  ) {
    const plain = (name: string): string => nameKey(name.replaceAll('_', ' '));
    const allowed = tags.filter((tag) => tag.startsWith('@allow:')).map((tag) => plain(tag.slice('@allow:'.length)));
    const active = detectors.filter(({ name }) => !allowed.includes(plain(name)));
    // A page that has failed is not recovered from.
    this.all = [...active.filter(({ recover }) => !recover), ...active.filter(({ recover }) => recover)];
  }

  beginStep(): void {
    if (this.recovering.size > 0 || this.isAsking) return;
    this.attempts.clear();
    this.fading = undefined;
  }

  conditions(): DetectorCondition[] {
    return this.inPage().map(({ when }) => when as DetectorCondition);
  }

  /** True where the look showed a detector's page, and must be taken again. */
  async react(seen: PageQueryResult<unknown>, wait: InterruptedWait): Promise<boolean> {
    const found = seen.detected
      ? { detector: this.inPage()[seen.detected.index]!, text: seen.detected.text }
      : await this.askCode();
    if (!found) {
      this.fading = undefined;
      return false;
    }
    const { detector, text } = found;
    const place = detector.model ? ` (${fileAndLine(detector.model.source)})` : '';
    const name = `the detector ${quote(detector.name)}${place}`;
    if (seen.detected?.statusUnknown) {
      throw new StepFailure(
        `This browser does not tell the HTTP status of ${seen.url}, so ${name} cannot be checked.\n` +
          `Let it look for a title or an element instead, or add the tag @allow:${detector.name.replaceAll(' ', '_')}.`,
      );
    }
    if (!detector.recover)
      throw new StepFailure(`${this.message(detector, { url: seen.url, title: seen.title, text })}\nFound by ${name}.`);
    if (this.fading === detector && wait.left > 0) return true;
    const made = this.attempts.get(detector) ?? 0;
    if (made >= detector.attempts)
      throw wait.timedOut(`The page still fits ${name} after ${plural(made, 'attempt')} to recover.`);
    this.attempts.set(detector, made + 1);
    await this.recover(detector, wait, name);
    this.fading = detector;
    wait.restart();
    return true;
  }

  private active(): Detector[] {
    return this.isAsking ? [] : this.all.filter((detector) => !this.recovering.has(detector));
  }

  private inPage(): Detector[] {
    return this.active().filter(({ when }) => typeof when !== 'function');
  }

  private async askCode(): Promise<{ detector: Detector; text: string } | undefined> {
    for (const detector of this.active()) {
      if (typeof detector.when !== 'function') continue;
      this.isAsking = true;
      const answer = await detector.when().finally(() => (this.isAsking = false));
      if (answer) return { detector, text: answer === true ? '' : answer };
    }
    return undefined;
  }

  private message({ fail, name }: Detector, page: Record<string, string>): string {
    return fillTemplate(fail ?? name, (word) =>
      Object.hasOwn(page, word) ? page[word]! : this.values.fill(`\${${word}}`),
    );
  }

  /** Afterwards the waiting step finds its page, and the items that it had checked, as it left them. */
  private async recover(detector: Detector, { openTab }: InterruptedWait, name: string): Promise<void> {
    const { page, standIn, positions } = openTab;
    const { model } = detector;
    if (model) openTab.standIn = { ...model, elements: new Named([...(page?.elements ?? []), ...model.elements]) };
    this.recovering.add(detector);
    try {
      await detector.recover!();
    } catch (error) {
      if (error instanceof StepFailure) error.message = `While recovering with ${name}:\n${error.message}`;
      throw error;
    } finally {
      this.recovering.delete(detector);
      Object.assign(openTab, { page, standIn, positions });
    }
  }
}
