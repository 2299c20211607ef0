import type { Profile } from '../model/settings.js';
import type { Abilities, Browser, UserContext } from './browser.js';

/** Browsers keep a little of every page that they have shown. A fresh one now and then keeps a long run's memory flat. */
export class RenewingBrowser implements Browser {
  private served = 0;
  private open = 0;
  private renewal: Promise<void> = Promise.resolve();
  private closed = false;

  constructor(
    private current: Browser,
    private readonly start: () => Promise<Browser>,
    private readonly usersPerBrowser: number,
  ) {}

  get description(): string {
    return this.current.description;
  }

  get can(): Abilities {
    return this.current.can;
  }

  get alive(): boolean {
    return this.current.alive;
  }

  async newUser(profile?: Profile): Promise<UserContext> {
    if (this.open === 0 && this.served >= this.usersPerBrowser && !this.closed) this.renewal = this.renew();
    this.served++;
    this.open++;
    try {
      await this.renewal;
      return this.counted(await this.current.newUser(profile));
    } catch (error) {
      this.open--;
      throw error;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.renewal.catch(() => {});
    await this.current.close();
  }

  private async renew(): Promise<void> {
    this.served = 0;
    await this.current.close();
    this.current = await this.start();
  }

  private counted(user: UserContext): UserContext {
    const close = user.close.bind(user);
    let closing: Promise<void> | undefined;
    user.close = () => (closing ??= close().finally(() => this.open--));
    return user;
  }
}
