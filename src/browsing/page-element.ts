import { StepFailure } from '../common/errors.js';
import { addSecret } from '../common/secrets.js';
import type { Facts, OptionChoice, Point } from '../in-page/protocol.js';
import { KEYS, parseKeys, parseModifiers } from '../model/keys.js';
import { collectionAt, describePath, elementAt, type Path } from '../model/path.js';
import { fieldLabelled, type Target, toTarget } from '../model/target.js';
import { setChecked } from './actions/choosing.js';
import { drag } from './actions/dragging.js';
import { forEveryItem, indexOfEvery } from './actions/every-item.js';
import { fill } from './actions/filling.js';
import { paste } from './actions/pasting.js';
import { click, hover, scrollTo } from './actions/pointing.js';
import { press } from './actions/pressing.js';
import { select } from './actions/selecting.js';
import { type } from './actions/typing.js';
import { upload } from './actions/uploading.js';
import type { BrowserState } from './browser-state.js';
import { expectCount } from './checks/collection-check.js';
import { type Relation, toCompare } from './checks/comparing.js';
import { expectOf } from './checks/element-check.js';
import {
  type Expectation,
  ofValidationMessage,
  type TextOptions,
  toBe,
  toContain,
  toMatch,
} from './checks/expectations.js';
import { toHaveAttribute, toHaveClass, toHaveStyle } from './checks/markup.js';
import { expectOffer, expectOption } from './checks/offer-check.js';
import { type State, toBeIn } from './checks/states.js';
import { land, landInNewTab } from './landing.js';
import { oneTimeCode } from './one-time-code.js';
import { nameAndPlace } from './query/explain.js';
import { pin } from './query/pinning.js';
import { Wait } from './query/wait.js';

export interface ClickOptions {
  /** Such as "Control" or "Control+Shift". The element's `opens` is then not followed. */
  holding?: string;
  /** The element's `opens` is not followed, and the current page is verified instead. */
  stay?: boolean;
}

/** An element, a component or an item. It holds the path to it and never a node, so it cannot go stale. */
export class PageElement {
  /** @internal */
  constructor(
    private readonly browserState: BrowserState,
    readonly target: Target,
  ) {}

  /** Something inside this one. */
  element(inner: Target | string): PageElement {
    return new PageElement(this.browserState, { segments: [...this.target.segments, ...toTarget(inner).segments] });
  }

  click({ holding, stay }: ClickOptions = {}): Promise<void> {
    return this.act(async (wait, path) => {
      const { page } = wait.openTab;
      if (holding !== undefined)
        await click(wait, path, { holding: parseModifiers(holding, await this.browserState.hasCommandKey()) });
      else if (!stay) await this.thenFollow(wait, path, () => click(wait, path));
      else await click(wait, path).then(() => page && land(wait, page, { stay }));
    });
  }

  doubleClick(): Promise<void> {
    return this.act((wait, path) => this.thenFollow(wait, path, () => click(wait, path, { kind: 'double-click' })));
  }

  rightClick(): Promise<void> {
    return this.act((wait, path) => click(wait, path, { kind: 'right-click' }));
  }

  hover(): Promise<void> {
    return this.act(hover);
  }

  scrollTo(): Promise<void> {
    return this.act(scrollTo);
  }

  /** Scrolls its own content. */
  scrollToEdge(edge: 'top' | 'bottom'): Promise<void> {
    return this.act((wait, path) => scrollTo(wait, path, edge));
  }

  dragTo(destination: Target | string): Promise<void> {
    return this.act((wait, path) => drag(wait, path, wait.openTab.positions.apply(this.single(toTarget(destination)))));
  }

  /** In pixels, to the right and down. */
  dragBy(offset: Point): Promise<void> {
    return this.act((wait, path) => drag(wait, path, offset));
  }

  /** Replaces the content. */
  type(text: string): Promise<void> {
    return this.act((wait, path) => type(wait, path, text));
  }

  /** Keeps the content, and goes on after it. */
  append(text: string): Promise<void> {
    return this.act((wait, path) => type(wait, path, text, { atEnd: true }));
  }

  /** Replaces the content. The page may change or refuse what is pasted, so it is not read back. */
  paste(text: string): Promise<void> {
    return this.act((wait, path) => paste(wait, path, text));
  }

  /** `secret` is the key of an authenticator app, or its `otpauth://` address. */
  async typeOneTimeCode(secret: string): Promise<void> {
    const code = await oneTimeCode(secret, this.browserState.context.signal);
    // A code lasts half a minute, so it is made only once the field is there.
    await this.shouldBeIn('enabled');
    await this.type(await code());
  }

  press(combination: string): Promise<void> {
    return this.act(async (wait, path) => {
      const keys = parseKeys(combination, await this.browserState.hasCommandKey());
      const pressing = (): Promise<void> => press(wait, path, keys);
      await (keys.join() === KEYS.Enter ? this.thenFollow(wait, path, pressing) : pressing());
    });
  }

  setChecked(checked: boolean): Promise<void> {
    return this.act((wait, path) => setChecked(wait, path, checked));
  }

  select(option: OptionChoice): Promise<void> {
    return this.act((wait, path) => select(wait, path, option));
  }

  deselect(option: OptionChoice): Promise<void> {
    return this.act((wait, path) => select(wait, path, option, false));
  }

  /** Paths start from the folder of spec-run.yaml. */
  upload(...files: string[]): Promise<void> {
    return this.act((wait, path) => upload(wait, path, files));
  }

  /** Types, selects, checks or uploads, whichever the field calls for. */
  fill(value: string): Promise<void> {
    const label = this.browserState.asLabel(this.target);
    if (label !== undefined) return new PageElement(this.browserState, fieldLabelled(label)).fill(value);
    return this.act((wait, path) => fill(wait, path, value));
  }

  /** What a person sees, once it can be seen. */
  async value(): Promise<string> {
    const complaint = ({ value }: Facts): string | undefined =>
      value === null ? 'is hidden, or lacks the attribute that its value is read from.' : undefined;
    const wait = await Wait.start(this.browserState);
    const facts = await expectOf(wait, this.single(), { needsValue: true, takesAny: true, complaint });
    if (facts!.secret) addSecret(facts!.value!);
    return facts!.value!;
  }

  /** From now on `name` stands for this very item, wherever it moves. */
  async rememberAs(name: string): Promise<void> {
    const wait = await Wait.start(this.browserState);
    const path = wait.openTab.positions.apply(this.single());
    const pinned = await wait.until<Facts, Path>({
      path,
      read: { kind: 'facts' },
      gate: () => false,
      predicate: (_, { levels }) => pin(path, levels),
    });
    this.browserState.remember(name, pinned, wait.openTab);
  }

  shouldBe(text: string, options?: TextOptions): Promise<void> {
    return this.expect(toBe(text, options));
  }

  shouldContain(text: string, options?: TextOptions): Promise<void> {
    return this.expect(toContain(text, options));
  }

  shouldMatch(pattern: string | RegExp, options?: { not?: boolean }): Promise<void> {
    return this.expect(toMatch(pattern, options));
  }

  /** Amounts or dates. `format` is needed only where the value can be read in two ways. */
  async shouldCompare(relation: Relation, wanted: string, format?: string): Promise<void> {
    await this.expect(toCompare(relation, wanted, format));
  }

  async shouldBeIn(state: State, { not = false } = {}): Promise<void> {
    const wait = await Wait.start(this.browserState);
    const path = this.browserState.bind(this.target);
    if (state !== 'empty' || !collectionAt(path)) await expectOf(wait, path, toBeIn(state, { not }));
    else await forEveryItem(wait, path, (one) => expectCount(wait, one, 0, not ? 'more than' : 'exactly'));
  }

  /** With no `value`, any will do. With `part`, it need only be in there. */
  shouldHaveAttribute(name: string, value?: string, options?: { not?: boolean; part?: boolean }): Promise<void> {
    return this.expect(toHaveAttribute(name, value, options));
  }

  async shouldHaveClass(name: string, options?: { not?: boolean }): Promise<void> {
    await this.expect(toHaveClass(name, options));
  }

  shouldHaveValidationMessage(text: string, { part = false } = {}): Promise<void> {
    return this.expect(ofValidationMessage(part ? toContain(text) : toBe(text)));
  }

  shouldOfferOption(text: string, { not = false } = {}): Promise<void> {
    return this.act((wait, path) => expectOption(wait, path, text, not));
  }

  shouldHaveStyle(name: string, value: string): Promise<void> {
    return this.expect(toHaveStyle(name, value));
  }

  shouldOffer(options: readonly string[]): Promise<void> {
    return this.act((wait, path) => expectOffer(wait, path, options));
  }

  private async expect(expectation: Expectation): Promise<void> {
    await expectOf(await Wait.start(this.browserState), this.browserState.bind(this.target), expectation);
  }

  private async act(work: (wait: Wait, path: Path) => Promise<unknown>): Promise<void> {
    const wait = await Wait.start(this.browserState);
    const path = wait.openTab.positions.apply(this.browserState.bind(this.target));
    const element = elementAt(path);
    if (element && !element.locator) {
      throw new StepFailure(
        `${nameAndPlace(path)} has no locator of its own. Name one of its ${element.collection ? 'items' : 'elements'}.`,
      );
    }
    await wait.openTab.act(() => forEveryItem(wait, path, (one) => work(wait, one)));
  }

  private single(target = this.target): Path {
    const path = this.browserState.bind(target);
    if (indexOfEvery(path) >= 0)
      throw new StepFailure(`This step needs one item, and ${describePath(path)} names several.`);
    return path;
  }

  /** Verifies the page that the element `opens`, if it names one. */
  private async thenFollow(wait: Wait, path: Path, action: () => Promise<unknown>): Promise<void> {
    const { opens, newTab } = elementAt(path) ?? {};
    const before = opens && newTab ? await (await this.browserState.userSession()).user.tabs() : undefined;
    await action();
    if (!opens) return;
    wait.restart();
    await (before ? landInNewTab(wait, opens, before) : land(wait, opens));
  }
}
