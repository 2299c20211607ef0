import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import { CHOOSER_HOOK } from '../../in-page/input/chooser-hook.js';
import type { Verdict } from '../../in-page/protocol.js';
import type { Upload } from '../../in-page/protocol/input.js';
import type { Path } from '../../model/path.js';
import { nameAndPlace } from '../looking/explain.js';
import { notYet, type Wait } from '../looking/wait.js';
import { afterMiss, aim, type Aimed, callOff, send } from './gesture.js';
import { click } from './pointing.js';

/** A file field is given the files. Anything else has them dropped on it or, if it takes no drop, is clicked. */
export async function upload(wait: Wait, target: Path, names: readonly string[]): Promise<void> {
  const files = names.map((name) => {
    const file = resolve(wait.stage.settings.root, name);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
    throw new StepFailure(`There is no file ${quote(name)}. Its path starts from the folder of spec-run.yaml.`);
  });
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'upload' });
    path = aimed.path;
    const verdict = aimed.upload && (await give(wait, aimed, aimed.upload, files));
    if (!verdict || verdict.declined) return throughChooser(wait, aimed, files);
    if (verdict.state === 'delivered') return wait.stage.noteAction(wait.at);
    afterMiss(wait, path, verdict, 'upload to');
  }
}

async function give(
  wait: Wait,
  aimed: Aimed,
  { handle, multiple, relayed }: Upload,
  files: string[],
): Promise<Verdict> {
  if (files.length > 1 && !multiple) {
    await callOff(wait, aimed);
    throw new StepFailure(`${nameAndPlace(aimed.path)} takes one file, not ${files.length}.`);
  }
  return send(wait, aimed, async () => {
    await aimed.frame.setFiles(handle, files);
    if (relayed) await aimed.frame.call('commit', null, wait.callTimeout);
  });
}

async function throughChooser(wait: Wait, aimed: Aimed, files: string[]): Promise<void> {
  const { at, stage } = wait;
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
      async () => (await call<Upload>('aimAtChooser')) ?? (at.wasDismissed ? null : notYet(failure)),
    );
    if (!chooser) return;
    await stage.settler?.beginActionInPage(at.tab);
    // No watch was sent ahead of this guard.
    const legs = aimed.legs.map((leg) => ({ ...leg, verdict: undefined }));
    const verdict = await give(wait, { ...aimed, legs }, chooser, files);
    if (verdict.state !== 'delivered')
      throw new StepFailure(`The file chooser of ${nameAndPlace(path)} took no files.`);
    stage.noteAction(at);
  } catch (error) {
    await call('releaseChooser').catch(() => {});
    throw error;
  }
}
