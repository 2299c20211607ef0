import type { Client } from 'webdriver';
import { StepFailure } from '../../common/errors.js';
import type { Frame } from '../browser.js';
import { DocumentGone } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';
import { NO_PRINT_DIALOG } from '../print.js';
import { CALL, type CallReply, WAY_INTO_FRAME } from './scripts.js';
import type { ClassicWindow } from './window.js';

type ElementReference = Record<string, string>;
type FramePath = (ElementReference | number)[];

const ELEMENT_KEY = 'element-6066-11e4-a52e-4f735466cecf';
const LEND_FOCUS = 'window.__specRun?.lendFocus?.();';

export class ClassicFrame implements Frame {
  private hasLentFocus = false;

  /** `path` holds the iframes that lead here from the top. */
  constructor(
    private readonly tab: ClassicWindow,
    private readonly path: FramePath = [],
  ) {}

  async call<Result>(method: string, argument: unknown, timeout: number): Promise<Result> {
    const answer = await this.inside(timeout, async (client) => {
      const attempt = (script: string): Promise<CallReply | null> =>
        client.executeAsyncScript(script, [method, JSON.stringify(argument) ?? 'null']);
      const first = await attempt(CALL);
      return first?.missingAt === undefined ? first : attempt(this.setUp(first.missingAt) + CALL);
    });
    // A script that a dialog cuts short gives null.
    if (!answer) throw await this.tab.interruption();
    if (answer.thrown !== undefined) throw new Error(answer.thrown);
    if (this.path.length === 0) this.tab.navigator.noteDocument(answer.born);
    return (typeof answer.json === 'string' ? JSON.parse(answer.json) : undefined) as Result;
  }

  async runInPage(script: string): Promise<void> {
    await this.inside(COMMAND_LIMIT, (client) => client.executeScript(script, []));
  }

  async extendRuntime(script: string): Promise<void> {
    await this.call('frames', 0, COMMAND_LIMIT);
    await this.runInPage(script);
  }

  /** WebKit's driver gives the focus to the frame that it entered last, and aim is taken from the inside out. */
  async regainFocus(): Promise<void> {
    if (this.path.length > 1) await this.call('frames', 0, COMMAND_LIMIT).catch(() => {});
    if (this.hasLentFocus) await this.call('takeFocusBack', null, COMMAND_LIMIT).catch(() => {});
    this.hasLentFocus = false;
  }

  async child(handle: number): Promise<Frame> {
    const lends = this.path.length === 0 && this.tab.user.settings.browser.name === 'webkit';
    this.hasLentFocus = lends;
    const script = `${lends ? LEND_FOCUS : ''}${WAY_INTO_FRAME}`;
    const way = (await this.inside(COMMAND_LIMIT, (client) =>
      client.executeScript(script, [handle]),
    )) as FramePath | null;
    if (!way) throw new DocumentGone();
    if (way.includes(-1))
      throw new StepFailure(
        'Over classic WebDriver, a frame cannot be entered if it is both in a web component and in another frame.',
      );
    return new ClassicFrame(this.tab, [...this.path, ...way]);
  }

  async setFiles(handle: number, paths: string[]): Promise<void> {
    const files = await Promise.all(paths.map((path) => this.tab.user.session.driver.files.send(path)));
    await this.inside(COMMAND_LIMIT, async (client) => {
      const input = await nodeOf(client, handle);
      // Drivers add to the files already chosen.
      await client.executeScript('arguments[0].value = ""', [input]);
      await client.elementSendKeys(input[ELEMENT_KEY] ?? '', files.join('\n'));
    });
  }

  private setUp(url: string): string {
    const { scripts, session } = this.tab.user;
    const status = session.driver.proxy?.statusOf(url);
    const noteStatus = status ? `window.__specRunStatus = ${status};` : '';
    return `${noteStatus}${NO_PRINT_DIALOG}(() => {${scripts.tracker ?? ''}\n${scripts.runtime}\n})();`;
  }

  /** The way in is taken anew each time: a driver whose frame has gone may fall back to the top without a word. */
  private inside<T>(timeout: number, work: (client: Client) => Promise<T>): Promise<T> {
    return this.tab.command(async (client) => {
      for (const iframe of this.path) await this.tab.user.session.enterFrame(iframe);
      return work(client);
    }, timeout);
  }
}

async function nodeOf(client: Client, handle: number): Promise<ElementReference> {
  const node = await client.executeScript('return window.__specRun?.node(arguments[0])', [handle]);
  if (!node) throw new DocumentGone();
  return node as ElementReference;
}
