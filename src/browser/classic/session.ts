import type { Client } from 'webdriver';
import { messageOf } from '../../common/errors.js';
import type { DriverSession } from '../driver/session.js';
import { withinOwnTime } from '../driver/too-many-requests.js';
import { loadWebdriver } from '../driver/webdriver.js';
import { BrowserGone, PageHangs, ProtocolError } from '../errors.js';
import { COMMAND_LIMIT } from '../limits.js';

const DRIVER_GONE = /ECONNREFUSED|ECONNRESET|EPIPE|UND_ERR_SOCKET|Failed to fetch/;
const BROWSER_GONE =
  /invalid session id|session deleted|not reachable|disconnected|tab crashed|page crash|session .*terminated|Unable to find session|java\.(net|io)\./i;

/** A classic session does one thing at a time, in its one current window and frame. */
export class ClassicSession {
  lost: BrowserGone | undefined;
  /** Where commands go now; unknown once someone else has had the session. */
  place: { window: string; inFrame: boolean } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private loadLimit: number | undefined;

  constructor(readonly driver: DriverSession) {}

  /** Runs `work` alone. Past `timeout` it throws what `late` gives; work that has not begun by then never does. */
  async run<T>(
    work: (client: Client) => Promise<T>,
    timeout = COMMAND_LIMIT,
    late = (): Error => new PageHangs(),
  ): Promise<T> {
    let abandoned = false;
    const result = this.queue.then(async () => {
      if (this.lost || abandoned) throw this.lost;
      return work(this.driver.client).catch(async (error: unknown) => Promise.reject(await this.translate(error)));
    });
    this.queue = result.catch(() => {});
    return withinOwnTime(timeout, result, () => {
      abandoned = true;
      throw late();
    });
  }

  /** Within `run`: turns to a window's top frame. */
  async enter(window: string): Promise<void> {
    const { place, driver } = this;
    this.place = undefined;
    if (place?.window !== window) await driver.client.switchToWindow(window);
    else if (place.inFrame) await this.enterFrame(null);
    this.place = { window, inFrame: false };
  }

  /** Within `run`. WebdriverIO's own command for this prints a warning at every use. */
  async enterFrame(iframe: object | number | null): Promise<void> {
    if (this.place) this.place.inFrame = true;
    await this.post('frame', { id: iframe });
  }

  /** Within `run`: a command of Chromium's DevTools. WebdriverIO offers its own only where it finds a desktop's driver. */
  devTools<Result>(cmd: string, params: object): Promise<Result> {
    const vendor = /edge/i.test(this.driver.client.capabilities.browserName ?? '') ? 'ms' : 'goog';
    return this.post(`${vendor}/cdp/execute`, { cmd, params }) as Promise<Result>;
  }

  private async post(path: string, body: Record<string, unknown>): Promise<unknown> {
    const { command } = await loadWebdriver();
    const parameters = Object.keys(body).map((name) => ({
      name,
      type: '(string|number|object|null)',
      required: true,
      description: '',
    }));
    const send = command('POST', `/session/:sessionId/${path}`, {
      command: path,
      description: '',
      ref: '',
      parameters,
    });
    return send.call(this.driver.client as never, ...Object.values(body));
  }

  /** Within `run`: how long the driver waits for a page. */
  async limitLoads(timeout: number): Promise<void> {
    if (this.loadLimit !== timeout) await this.driver.client.setTimeouts(undefined, Math.ceil(timeout));
    this.loadLimit = timeout;
  }

  private async translate(error: unknown): Promise<unknown> {
    if (!(error instanceof Error && 'url' in error)) return error;
    // WebdriverIO appends the command and its arguments, which may be a password.
    const message = messageOf(error).replace(/^WebDriverError: | when running ".*/gs, '');
    if (DRIVER_GONE.test(message) || BROWSER_GONE.test(`${error.name} ${message}`)) {
      return (this.lost ??= new BrowserGone(await this.driver.explainLoss()));
    }
    return new ProtocolError(error.name, message);
  }
}
