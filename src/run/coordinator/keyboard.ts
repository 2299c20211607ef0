import { createInterface } from 'node:readline';

let lines: AsyncIterator<string> | undefined;

/** Also resolves where there is no more input, so that a run with no keyboard never hangs. */
export async function untilEnter(): Promise<void> {
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  await lines.next();
}
