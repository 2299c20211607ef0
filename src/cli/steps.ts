import { formatDiagnostics } from '../check/format-diagnostics.js';
import { coloursFor } from '../common/colours.js';
import { UsageError } from '../common/errors.js';
import { likelyMeant, quote } from '../common/wording.js';
import { findSettingsFile } from '../project/files.js';
import type { LoadOptions } from '../project/load-settings.js';
import { listSteps, stepsAbout, stepsAsText } from '../vocabulary/listing.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import { BUILT_IN_STEPS } from '../workspace/load-code.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';

export async function steps({ word, config, env }: { word?: string; config?: string; env?: string }): Promise<number> {
  const all = listSteps(await vocabularyHere({ config, env, cwd: process.cwd() }));
  const listed = word === undefined ? all : stepsAbout(word, all);
  if (listed.length === 0) {
    const meant = likelyMeant(
      word!,
      new Set(all.flatMap(({ spellings }) => spellings.join(' ').match(/[\w-]+/g) ?? [])),
    );
    throw new UsageError(
      `No step mentions ${quote(word!)}. ${meant ? `Did you mean ${quote(meant)}?` : '"spec-run steps" lists them all.'}`,
    );
  }
  console.log(stepsAsText(listed, coloursFor(process.stdout).bold));
  return EXIT.passed;
}

/** Outside a project there are still the built-in steps. */
async function vocabularyHere(options: LoadOptions): Promise<Vocabulary> {
  if (!findSettingsFile(options.cwd, options.config)) return new Vocabulary(BUILT_IN_STEPS);
  const { project, vocabulary, diagnostics } = await new Workspace(options).load();
  if (diagnostics.length > 0)
    console.error(
      `${formatDiagnostics(diagnostics, project.root)}\n\nSome of the project's own steps may be missing below.\n`,
    );
  return vocabulary;
}
