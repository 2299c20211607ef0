import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { CHOOSER_HOOK } from '../../in-page/input/chooser-hook.js';
import type { GuardVerdict } from '../../in-page/protocol.js';
import type { Upload } from '../../in-page/protocol/input.js';
import type { Path } from '../../model/path.js';
import { nameAndPlace } from '../query/explain.js';
import { notYet, type Wait } from '../query/wait.js';
import { afterMiss, aim, type AimedTarget, cancelAim, send } from './gesture.js';
import { click } from './pointing.js';

/** A file field is given the files. Anything else has them dropped on it or, if it takes no drop, is clicked. */
export async function upload(wait: Wait, target: Path, names: readonly string[]): Promise<void> {
  const files = names.map((name) => {
    const file = resolve(wait.browserState.settings.root, name);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
    throw new StepFailure(`There is no file ${quote(name)}. Its path starts from the folder of spec-run.yaml.`);
  });
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'upload' });
    path = aimed.path;
    const verdict = aimed.upload && (await give(wait, aimed, aimed.upload, files));
    if (!verdict || verdict.declined) return throughChooser(wait, aimed, files);
    if (verdict.state === 'delivered') return wait.browserState.noteAction(wait.openTab);
    afterMiss(wait, path, verdict, 'upload to');
  }
}

async function give(
  wait: Wait,
  aimed: AimedTarget,
  { handle, multiple, relayed }: Upload,
  files: string[],
): Promise<GuardVerdict> {
  if (files.length > 1 && !multiple) {
    await cancelAim(wait, aimed);
    throw new StepFailure(`${nameAndPlace(aimed.path)} takes one file, not ${files.length}.`);
  }
  return send(wait, aimed, async () => {
    await aimed.frame.setFiles(handle, files);
    if (relayed) await aimed.frame.call('commit', null, wait.callTimeout);
  });
}

async function throughChooser(wait: Wait, aimed: AimedTarget, files: string[]): Promise<void> {
  const { openTab, browserState } = wait;
  const { frame, path } = aimed;
  const call = <Result>(method: string): Promise<Result | null> =>
    frame.call<Result | null>(method, null, wait.callTimeout).catch((error: unknown) => {
      if (error instanceof DocumentGone) return null;
      throw error;
    });
  await frame.runInPage(CHOOSER_HOOK);
  await call('catchChooser');
  try {
    await click(wait, path);
    const failure = `${nameAndPlace(path)} is no file field, and takes no dropped files. It was clicked, but no file chooser opened.`;
    const chooser = await wait.poll(
      async () => (await call<Upload>('aimAtChooser')) ?? (openTab.wasDismissed ? null : notYet(failure)),
    );
    if (!chooser) return;
    await browserState.settler?.beginActionInPage(openTab.tab);
    // No watch was sent ahead of this guard.
    const spans = aimed.spans.map((span) => ({ ...span, verdict: undefined }));
    const verdict = await give(wait, { ...aimed, spans }, chooser, files);
    if (verdict.state !== 'delivered')
      throw new StepFailure(`The file chooser of ${nameAndPlace(path)} took no files.`);
    browserState.noteAction(openTab);
  } catch (error) {
    await call('releaseChooser').catch(() => {});
    throw error;
  }
}
