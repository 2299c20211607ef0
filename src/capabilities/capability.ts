// What a scenario can reach besides the browser: the database, requests, mail and more. Each lives in a folder of its own.
import type { BrowserSession } from '../browsing/session.js';
import type { Checker } from '../check/check-project.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { Settings } from '../model/settings.js';
import type { Values } from '../model/values.js';
import type { SettingsCompiler } from '../project/compile/settings.js';
import type { Project } from '../project/project.js';
import type { StepDefinition, StepHandler, StepOptions } from '../vocabulary/definition.js';
import type { CoreWorld } from './core-world.js';

export interface Capability<Api = unknown> extends SettingsCompiler, Checker {
  /** Its steps reach its `Api` as `this[name]`. */
  name: string;
  steps: StepDefinition[];
  /** The effects of those of its steps that may change what a page shows. */
  actions?: string[];
  /** Throws where several workers would get in each other's way. */
  refuseSharing?(settings: Settings): void;
  /** Is called before the worker's app starts. Gives nothing where the settings do not ask for it. */
  open(project: Project, settings: Settings): Promise<WorkerCapability<Api> | undefined>;
  /** What a step fails with where `open` gave nothing. */
  missing?: string;
  /** Cleans up after a worker that was killed. Gives warnings. */
  recover?(settings: Settings): Promise<string[]>;
}

export interface WorkerCapability<Api = unknown> {
  /** Is called once the app is ready. */
  ready?(): Promise<void>;
  /** Evidence goes to the report through `context.attach`. */
  beginScenario(scenario: {
    context: ScenarioContext;
    values: Values;
    session: BrowserSession;
    /** Some step of the scenario, or of its flows, has this capability's name under `uses`. */
    isUsed: boolean;
  }): Promise<ScenarioCapability<Api>>;
  /** Is called once the app has stopped. Gives warnings. */
  close?(): Promise<string[]>;
}

export interface ScenarioCapability<Api = unknown> {
  api: Api;
  /** `end` undoes what the app has written, so the writes that pages have under way are waited for first. */
  undoesWrites?: boolean;
  /** Is called once the scenario's pages are closed. */
  end?(outcome: { failed: boolean }): Promise<void>;
}

/** Gives the counterpart of `defineStep` for a capability's steps, whose `this` also has `Own`. */
export function stepsWith<Own>() {
  return (wording: string, options: StepOptions, handler: StepHandler<CoreWorld & Own>): StepDefinition => ({
    ...options,
    wording,
    handler,
  });
}
