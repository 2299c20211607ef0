// A worker process: answers the coordinator's calls with a LocalWorker.
import { ProjectErrors } from '../../common/errors.js';
import { knownSecrets } from '../../common/secrets.js';
import { Workspace } from '../../workspace/workspace.js';
import { sendError, type Call, type SentError } from './ipc.js';
import { LocalWorker } from './local-worker.js';
import type { RunOptions, WorkerEvent } from './protocol.js';

const options = JSON.parse(process.argv[2]!) as RunOptions;
let secretsSent = 0;
let loading = true;

function send(message: { event: WorkerEvent } | { id: number; value?: unknown; error?: SentError }): void {
  const secrets = knownSecrets().slice(secretsSent);
  secretsSent += secrets.length;
  process.send!({ ...message, secrets }, undefined, undefined, () => {});
}

/** What custom steps print goes the same way as secrets, so that it can be masked. */
function relay(stream: NodeJS.WriteStream): void {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    // What they print as they load has been seen already, from the check.
    if (!loading) send({ event: { type: 'output', text: Buffer.from(chunk).toString() } });
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
}

async function load(): Promise<LocalWorker> {
  const workspace = new Workspace(options);
  const { diagnostics, ...loaded } = await workspace.load();
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new ProjectErrors(diagnostics);
  loading = false;
  return new LocalWorker(
    loaded,
    options,
    (event) => send({ event }),
    () => workspace.load(),
  );
}

relay(process.stdout);
relay(process.stderr);
const worker = load();
worker.catch(() => {});

process.on('message', async ({ id, method, argument }: Call) => {
  try {
    send({ id, value: await (await worker)[method](argument as never) });
  } catch (error) {
    send({ id, error: sendError(error) });
  }
});
// On Windows, Ctrl-C reaches every process of the console. The coordinator says when to stop.
process.on('SIGINT', () => {});
process.on('disconnect', () => process.exit(1));
