import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect, stripVTControlCharacters } from 'node:util';
import { ProjectErrors, StepFailure, Unavailable, UsageError } from '../../common/errors.js';
import { packagePath } from '../../common/package-root.js';
import { fileAndLine } from '../../common/source.js';

/** Our own errors are their message. Any other keeps the frames of the user's code, or all of them if it has none. */
export function describeError(error: unknown, root: string): string {
  if (error instanceof ProjectErrors) {
    return error.diagnostics.map(({ source, cause, fix = '' }) => `${fileAndLine(source)}  ${cause} ${fix}`).join('\n');
  }
  if (error instanceof StepFailure || error instanceof Unavailable || error instanceof UsageError) return error.message;
  if (!(error instanceof Error)) return `The step threw ${inspect(error)}`;
  const frames = (error.stack ?? '').split('\n').filter((line) => /^ {4}at /.test(line));
  const own = frames.filter(isUsers);
  const shown = (own.length > 0 ? own : frames).map((frame) =>
    frame
      .trim()
      .replace(`${pathToFileURL(root).href}/`, '')
      .replace(root + sep, ''),
  );
  const cause = error.cause instanceof Error ? [`Caused by: ${error.cause.message}`] : [];
  const lines = [`${error.name}: ${error.message}`.trim(), ...cause, ...shown.map((frame) => `  ${frame}`)];
  return stripVTControlCharacters(lines.join('\n'));
}

function isUsers(frame: string): boolean {
  const ours = pathToFileURL(packagePath('dist')).href;
  return /:\d+:\d+\)?$/.test(frame) && !frame.includes(ours) && !/node_modules|[( ]node:/.test(frame);
}
