import { fileAndLine, type Diagnostic, type Source } from '../common/source.js';
import type { CollectionModel, PageModel, WrittenStep } from '../model/model.js';
import type { Path } from '../model/path.js';
import type { Settings } from '../model/settings.js';
import type { DiagnosticCollector } from '../project/diagnostics.js';
import type { ProjectFolder } from '../project/folder.js';
import type { Project } from '../project/project.js';
import type { StepDefinition } from '../vocabulary/definition.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { CheckObserver } from './observer.js';
import { PageTracker } from './page-tracker.js';
import { SymbolTable } from './symbol-table.js';

/** What holds for the whole check. */
export interface CheckContext {
  project: Pick<Project, 'root' | 'env' | 'written' | 'model' | 'catalogue'>;
  settings: Settings;
  vocabulary: Vocabulary;
  collector: DiagnosticCollector;
  folder: ProjectFolder;
  /** The text of the project's step files, in lower case. */
  customCode: string;
  capabilities: readonly CapabilityChecks[];
  /** The pages, flows and datasets that a step names or leads to. */
  used: Set<object>;
  /** Flows that cannot be followed to their end. */
  endless: Set<object>;
  observer?: CheckObserver<Place>;
}

/** A step's arguments, looked up. Whatever is wrong, or known only to a run, is missing. */
export interface ResolvedArguments {
  texts: (string | undefined)[];
  page?: PageModel;
  /** Its first {target}. */
  path?: Path;
  collection?: CollectionModel;
  table: (string | undefined)[][];
}

/** What a kind of step needs from the scenario so far, and what it changes. */
export type EffectCheck = (given: ResolvedArguments, place: Place) => void;

/** A capability's part in checking one project. */
export interface CapabilityChecks {
  /** By the `effect` that a step declares. */
  effects?: Record<string, EffectCheck>;
  /** Is given every step, whether or not it `uses` the capability. */
  step?(definition: StepDefinition, place: Place, given: ResolvedArguments): void;
  /** Gives false for a doc string that is none of its own. */
  docString?(text: string, definition: StepDefinition, place: Place, given: ResolvedArguments): boolean;
  /** A cell of Examples as it must stand in a doc string of its own, after the text `before`. `texts` are the step's. */
  escapeCell?(
    cell: string,
    before: string,
    definition: StepDefinition,
    settings: Settings,
    texts: string[],
  ): string | undefined;
  /** Declares what every scenario knows from its start. */
  beforeScenarios?(pass: CheckPass): void;
  /** Checks what no step has led to. `used` is what they have. */
  afterScenarios?(pass: CheckPass, used: ReadonlySet<object>): void;
  /** Advice on a `${name}` that has no value. */
  adviceOn?(name: string): string | undefined;
}

/** One pass through a scenario, or through a flow or detector by itself. */
export class CheckPass {
  readonly pageTracker = new PageTracker();
  readonly symbols = new SymbolTable();

  constructor(
    readonly context: CheckContext,
    /** The scenario's id; missing for a flow or a detector by itself. */
    readonly scenario?: string,
  ) {}
}

export interface CheckedStep extends WrittenStep {
  /** Where each cell of its table stands. */
  cellSources?: Source[][];
  /** The first line of its doc string. */
  docStringSource?: Source;
  /** The row of Examples that filled it in. */
  example?: Source;
}

/** A flow's parameters. One has no value where only a run can tell it. */
export type Parameters = ReadonlyMap<string, string | undefined>;

/** A step as a pass meets it: what is needed to judge it, and to say where it is wrong. */
export class Place {
  constructor(
    readonly pass: CheckPass,
    readonly step: CheckedStep,
    readonly parameters: Parameters = new Map(),
    /** The step that uses the flow or dataset that this one stands in. */
    readonly caller?: Place,
  ) {}

  /** Where `text` stands in the step, or else the step itself. */
  sourceOf(text = ''): Source {
    const { source, text: whole } = this.step;
    return { ...source, column: source.column + Math.max(0, whole.indexOf(text)) };
  }

  cellSource(row: number, column: number): Source {
    return this.step.cellSources?.[row]?.[column] ?? this.step.source;
  }

  /** Both numbers count from 0. */
  docStringSource(line: number, column: number): Source {
    const { source, docStringSource: first } = this.step;
    return first ? { ...first, line: first.line + line, column: first.column + column } : source;
  }

  error(source: Source, cause: string, fix = ''): void {
    this.report({ severity: 'error', source, cause, fix });
  }

  warn(source: Source, cause: string, fix = ''): void {
    this.report({ severity: 'warning', source, cause, fix });
  }

  /** Something that the scenario needs of the settings or the machine. Other scenarios can run without it. */
  lacks(source: Source, cause: string, fix = ''): void {
    const { scenario } = this.pass;
    this.report({
      severity: scenario === undefined ? 'warning' : 'error',
      source,
      cause,
      fix,
      scenarios: new Set([scenario ?? '']),
    });
  }

  private report(diagnostic: Diagnostic): void {
    const fix = [diagnostic.fix, ...this.trail()].filter(Boolean).join('\n');
    this.pass.context.collector.add({ ...diagnostic, fix: fix || undefined });
  }

  private trail(): string[] {
    const { caller, step } = this;
    if (caller) return [`Used by ${fileAndLine(caller.step.source)}: ${caller.step.text}`, ...caller.trail()];
    return step.example ? [`With the example on line ${step.example.line}.`] : [];
  }
}
