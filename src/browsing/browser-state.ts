import type { Browser, Tab, UserContext } from '../browser/browser.js';
import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { quote, suggest } from '../common/wording.js';
import type { Model, PageModel, WrittenStep } from '../model/model.js';
import { nameKey } from '../model/names.js';
import { bindTarget, collectionAt, type Path } from '../model/path.js';
import type { Settings } from '../model/settings.js';
import type { Target } from '../model/target.js';
import type { Values } from '../model/values.js';
import { Changes } from './changes.js';
import { emptyClipboard } from './clipboard.js';
import { type Detector, detectorFrom, Detectors } from './detectors.js';
import type { OpenTab } from './open-tab.js';
import type { LocatorObserver } from './query/observer.js';
import { CheckedPositions, renameIn } from './query/pinning.js';
import { collectionsIn } from './query/wire.js';
import { type SettleOptions, Settler } from './settle/settler.js';
import { UserSession } from './user-session.js';

export interface BrowserStateOptions {
  model: Model;
  settings: Settings;
  values: Values;
  context: ScenarioContext;
  browser(): Promise<Browser>;
  runWritten(step: WrittenStep): Promise<void>;
  /** Those registered from code. */
  detectors?: Detector[];
  /** The keys of the work that earlier scenarios of the run have stopped waiting for. */
  skip?: readonly string[];
  /** Some step will read the clipboard. */
  usesClipboard?: boolean;
  observer?: LocatorObserver;
}

interface ScenarioUser {
  name: string;
  profile?: string;
  opening?: Promise<UserSession>;
  userSession?: UserSession;
}

/** What the browser steps of one scenario share: its users, what it remembers, and what it watches for. */
export class BrowserState {
  readonly context: ScenarioContext;
  readonly settings: Settings;
  readonly changes: Changes;
  readonly detectors: Detectors;
  /** Left out under `settle: false`. */
  readonly settler?: Settler;
  readonly scenarioUsers: ScenarioUser[] = [{ name: '' }];
  readonly openListeners: ((name: string, user: UserContext) => Promise<void>)[] = [];
  scenarioUser = this.scenarioUsers[0]!;
  private readonly remembered = new Map<string, { path: Path; page?: PageModel }>();

  constructor(private readonly options: BrowserStateOptions) {
    const { model, context, values, runWritten } = options;
    this.context = context;
    this.settings = options.settings;
    this.changes = new Changes(context);
    const written = [...model.detectors].map((detector) => detectorFrom(detector, runWritten));
    this.detectors = new Detectors([...written, ...(options.detectors ?? [])], context.tags, values);
    const pageOf = (tab: Tab): PageModel | undefined =>
      this.scenarioUsers.map(({ userSession }) => userSession?.known(tab)?.page).find(Boolean);
    const { settings, skip = [] } = options;
    this.settler = settings.settle && new Settler({ settings, context, skip, pageOf });
  }

  get observer(): LocatorObserver | undefined {
    return this.options.observer;
  }

  get usesClipboard(): boolean {
    return this.options.usesClipboard === true;
  }

  /** A navigation is part of the page's answer, so it gets that long, however little the step has left. */
  loadTimeout(own = this.context.timeout): number {
    return this.settler ? Math.max(own, this.settler.timeout) : own;
  }

  /** Waits for the answer in every tab, also those that a page has opened and no step has been in. */
  async untilSettled(options?: SettleOptions): Promise<void> {
    const { settler } = this;
    if (!settler || this.detectors.isAsking || this.context.hold) return;
    for (let known = -1; known !== settler.tabCount;) {
      if (!(await settler.untilSettled(options))) return;
      known = settler.tabCount;
      for (const { userSession } of this.scenarioUsers)
        for (const tab of (await userSession?.user.tabs()) ?? []) settler.of(tab);
    }
  }

  pageNamed(name: string): PageModel {
    const { pages } = this.options.model;
    const page = pages.get(name);
    if (!page) throw new StepFailure(`There is no page ${quote(name)}. ${suggest(name, pages.names())}`);
    return page;
  }

  actAs(name: string, profile?: string): void {
    if (name.trim() === '') throw new StepFailure('A user needs a name, as in: I act as "Alice".');
    const names = Object.keys(this.settings.profiles);
    const known = profile === undefined ? undefined : names.find((other) => nameKey(other) === nameKey(profile));
    if (profile !== undefined && known === undefined) {
      throw new StepFailure(`There is no profile ${quote(profile)} in spec-run.yaml. ${suggest(profile, names)}`);
    }
    let scenarioUser = this.scenarioUsers.find((other) => nameKey(other.name) === nameKey(name));
    if (!scenarioUser) this.scenarioUsers.push((scenarioUser = { name }));
    if (known !== undefined && known !== scenarioUser.profile && scenarioUser.opening) {
      throw new StepFailure(
        `${quote(name)} already has a browser, which cannot turn into ${quote(known)}. Use another name for that one.`,
      );
    }
    scenarioUser.profile = known ?? scenarioUser.profile;
    this.scenarioUser = scenarioUser;
  }

  /** The current user, whose browser opens now if it has not yet. */
  userSession(): Promise<UserSession> {
    const { scenarioUser } = this;
    return (scenarioUser.opening ??= this.openSession(scenarioUser));
  }

  async hasCommandKey(): Promise<boolean> {
    return (await this.userSession()).browser.can.commandKey;
  }

  bind({ segments }: Target): Path {
    const openTab = this.scenarioUser.userSession?.current;
    openTab?.requireOpen();
    return bindTarget(
      { segments },
      { container: openTab?.standIn ?? openTab?.page, remembered: (name) => this.recall(name, openTab) },
    );
  }

  /** Where no page of the model is open, a lone name can only be a label. */
  asLabel({ segments: [first, ...rest] }: Target): string | undefined {
    const { page, standIn } = this.scenarioUser.userSession?.current ?? {};
    if (page || standIn || first?.kind !== 'name' || rest.length > 0) return undefined;
    return this.remembered.has(nameKey(first.text)) ? undefined : first.text;
  }

  remember(name: string, path: Path, openTab: OpenTab): void {
    this.remembered.set(nameKey(name), { path, page: openTab.page });
  }

  /** Positions mean today's items again, and what changes next is the scenario's doing. */
  noteAction(openTab: OpenTab | undefined, { keepPositions = false, inDialog = false } = {}): void {
    // What follows a dialog is still the answer to the action that opened it.
    if (openTab && !inDialog) this.settler?.noteAction(openTab.tab);
    this.changes.noteAction();
    if (openTab) openTab.opening = undefined;
    if (openTab && !keepPositions) openTab.positions = new CheckedPositions();
  }

  noteRenaming(openTab: OpenTab, acted: Path, renamed: Record<number, string> = {}): void {
    if (Object.keys(renamed).length === 0) return;
    for (const entry of this.remembered.values()) entry.path = renameIn(entry.path, acted, renamed);
    openTab.positions.rename(acted, renamed);
  }

  /** On another page, a remembered item is looked for in the same collection, wherever that page has it. */
  private recall(name: string, openTab?: OpenTab): Path | undefined {
    const entry = this.remembered.get(nameKey(name));
    if (!entry || !openTab?.page || entry.page === openTab.page) return entry?.path;
    const first = entry.path.findIndex((pathSegment) => pathSegment.kind === 'item');
    const collection = collectionAt(entry.path.slice(0, Math.max(first, 0)));
    const [here, ...others] = collectionsIn(openTab.page).filter(
      (path) => collection && collectionAt(path) === collection,
    );
    if (here && others.length === 0) return [...here, ...entry.path.slice(first)];
    const pages = `remembered on the ${quote(entry.page?.name ?? '')} page, and this is the ${quote(openTab.page.name)} page`;
    throw new StepFailure(`${quote(name)} was ${pages}, which has no one collection of its kind.`);
  }

  private async openSession(scenarioUser: ScenarioUser): Promise<UserSession> {
    const browser = await this.options.browser();
    const user = await browser.newUser(
      scenarioUser.profile === undefined ? undefined : this.settings.profiles[scenarioUser.profile],
    );
    scenarioUser.userSession = new UserSession(browser, user, (await user.tabs())[0]!);
    if (this.usesClipboard) await emptyClipboard(scenarioUser.userSession.current.tab, browser);
    this.settler?.noteBlank(scenarioUser.userSession.current.tab);
    for (const listener of this.openListeners) await listener(scenarioUser.name, user);
    return scenarioUser.userSession;
  }
}
