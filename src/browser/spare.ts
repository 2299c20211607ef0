import type { Profile } from '../model/settings.js';
import type { UserContext } from './browser.js';

/** Keeps the next of something ready, made while the last one is in use. */
export class Spare<T> {
  private next: Promise<T> | undefined;
  private taken = 0;
  private stopped = false;

  constructor(private readonly make: () => Promise<T>) {}

  prepare(): Promise<T> {
    return (this.next ??= this.make());
  }

  async take(): Promise<T> {
    const ready = this.next;
    this.next = undefined;
    const made = await (ready?.catch(() => this.make()) ?? this.make());
    // Only a second taking shows that more will follow: a run of one scenario pays for no spare.
    if (++this.taken > 1 && !this.stopped) this.prepare().catch(() => {});
    return made;
  }

  stop(): void {
    this.stopped = true;
  }
}

/** A user who cannot take the profile is closed. */
export async function withProfile(
  user: UserContext & { takeProfile(profile: Profile): Promise<void> },
  profile: Profile,
): Promise<UserContext> {
  try {
    await user.takeProfile(profile);
    return user;
  } catch (error) {
    await user.close();
    throw error;
  }
}
