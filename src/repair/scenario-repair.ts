// Follows one scenario's locators: records those that pass, and asks the page about those that find nothing.
import type { LocatorObserver, LocatorQuestions, ObservedLook } from '../browsing/query/observer.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { ElementRecord } from '../in-page/protocol/repair.js';
import type { Model, PageModel } from '../model/model.js';
import type { Settings } from '../model/settings.js';
import type { PageAnswer } from './ask-page.js';
import type { RepairNotes } from './format.js';
import { lastPassesIn, readableIn, readStore } from './store.js';
import { allUses, digest, type LocatorUse, usesOn } from './uses.js';

export interface ScenarioRepairDeps {
  model: Model;
  settings: Settings;
  context: ScenarioContext;
  runStart: number;
}

/** What this worker knows in the current run. */
interface RunMemory {
  runStart: number;
  recorded: Map<string, ElementRecord>;
  stored?: Map<string, ElementRecord>;
}

let memory: RunMemory | undefined;

export class ScenarioRepair implements LocatorObserver {
  readonly notes: RepairNotes = { passes: {}, proposals: [] };
  private readonly memory: RunMemory;
  private readonly warned = new Set<string>();
  private readonly typedTexts: string[] = [];
  private lastFailure?: ObservedLook;

  constructor(private readonly deps: ScenarioRepairDeps) {
    if (memory?.runStart !== deps.runStart) memory = { runStart: deps.runStart, recorded: new Map() };
    this.memory = memory;
  }

  questions(page: PageModel, checksAbsence: boolean): LocatorQuestions {
    const unrecorded = (use?: LocatorUse): use is LocatorUse => !!use && !this.memory.recorded.has(use.key);
    const uses = usesOn(page);
    return {
      wantsRecord: (locator) => unrecorded(uses.get(locator)),
      expected: (locator) => {
        const use = uses.get(locator);
        // A locator that has worked in this run is not stale, and a check that is being held must not be held up.
        const isWatched =
          checksAbsence && unrecorded(use) && !this.warned.has(use.key) && this.deps.context.hold !== 'begun';
        return isWatched ? this.stored.get(use.key) : undefined;
      },
    };
  }

  async passed(look: ObservedLook): Promise<void> {
    this.lastFailure = undefined;
    const uses = usesOn(look.page);
    for (const [locator, record] of look.records) {
      const { key } = uses.get(locator)!;
      this.memory.recorded.set(key, record);
      this.notes.passes[key] = { ...record, locator: digest(locator) };
    }
    const suspects = look.unfound.filter(({ suspect }) => suspect);
    if (suspects.length === 0) return;
    for (const { use, warning } of await this.propose({ ...look, unfound: suspects }, true)) {
      this.warned.add(use.key);
      this.deps.context.warn(warning);
    }
  }

  failed(look: ObservedLook): void {
    this.lastFailure = look;
  }

  typed(text: string): void {
    this.typedTexts.push(text);
  }

  beginStep(): void {
    this.lastFailure = undefined;
  }

  /** Adds proposals to a step's failure, above the line that says how long it waited. */
  async addTo(message: string): Promise<string> {
    const look = this.lastFailure;
    this.lastFailure = undefined;
    const lines = look?.unfound.length ? (await this.propose(look, false)).map(({ advice }) => `\n${advice}`) : [];
    return message.replace(/(\nWaited .*)?$/, (last) => lines.join('') + last);
  }

  private get stored(): Map<string, ElementRecord> {
    return (this.memory.stored ??= lastPassesIn(readableIn(readStore(this.deps.settings.root))));
  }

  /** On this page, or else on another that shares the entry. */
  private recordOf(use: LocatorUse): ElementRecord | undefined {
    const known = ({ key }: LocatorUse): ElementRecord | undefined =>
      this.memory.recorded.get(key) ?? this.stored.get(key);
    const shared = (): LocatorUse[] => allUses(this.deps.model).filter(({ locator }) => locator === use.locator);
    return known(use) ?? shared().map(known).find(Boolean);
  }

  private async propose(look: ObservedLook, shownOnly: boolean): Promise<PageAnswer[]> {
    const options = {
      shownOnly,
      typed: this.typedTexts,
      baseUrl: this.deps.settings.baseUrl,
      recordOf: (use: LocatorUse) => this.recordOf(use),
    };
    // Whatever goes wrong here, the step keeps its own verdict and message.
    const answers = await import('./ask-page.js').then(({ askPage }) => askPage(look, options)).catch(() => []);
    this.notes.proposals.push(...answers.map(({ proposal }) => proposal));
    return answers;
  }
}
