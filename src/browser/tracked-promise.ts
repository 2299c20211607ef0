/** A promise whose state can be read, and which may be left unawaited. */
export class TrackedPromise<T> {
  done = false;
  readonly ended: Promise<void>;

  constructor(readonly promise: Promise<T>) {
    const end = (): void => void (this.done = true);
    this.ended = promise.then(end, end);
  }
}
