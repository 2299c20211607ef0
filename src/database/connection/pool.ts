import type { Session } from '../dialects/dialect.js';
import type { Role } from '../dialects/driver.js';
import { connect, type DatabaseEndpoint } from './connect.js';

const MOST_CONNECTIONS = 5;

/** The connections that steps use. They are opened when first needed, and kept from one scenario to the next. */
export class Pool {
  private readonly idle: Session[] = [];
  private readonly busy = new Set<Session>();
  private readonly waiting: (() => void)[] = [];
  private taken = 0;

  constructor(
    private readonly endpoint: DatabaseEndpoint,
    private readonly role: Role,
  ) {}

  async acquire(): Promise<Session> {
    while (this.taken === MOST_CONNECTIONS) await new Promise<void>((resolve) => this.waiting.push(resolve));
    this.taken++;
    try {
      const session = this.idle.pop() ?? (await connect(this.endpoint, this.role));
      this.busy.add(session);
      return session;
    } catch (error) {
      this.vacate();
      throw error;
    }
  }

  async release(session: Session): Promise<void> {
    if (!this.busy.delete(session)) return;
    while (session.depth > 0) await session.rollBack();
    if (!session.lost) this.idle.push(session);
    this.vacate();
  }

  /** Between scenarios: nothing that one of them did to a connection may reach the next. */
  async reset(): Promise<void> {
    for (const session of [...this.busy]) {
      session.tainted = true;
      await this.release(session);
    }
    for (const session of this.idle.splice(0)) {
      if (session.reusable) this.idle.push(session);
      else await session.close();
    }
  }

  async close(): Promise<void> {
    await this.reset();
    for (const session of this.idle.splice(0)) await session.close();
  }

  private vacate(): void {
    this.taken--;
    this.waiting.shift()?.();
  }
}
