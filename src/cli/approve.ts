import { plural, quote } from '../common/wording.js';
import { type Approval, approvePictures } from '../pictures/approval.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';

const HOUR = 3_600_000;

interface ApproveCommand {
  names: string[];
  list?: boolean;
  config?: string;
  env?: string;
}

export async function approve({ names, list, config, env }: ApproveCommand): Promise<number> {
  const { root } = new Workspace({ cwd: process.cwd(), config, env }).settings();
  const all = approvePictures(root, names, { dryRun: list });
  const accepted = all.filter(({ refusal }) => !refusal);
  if (all.length === 0) console.log('There is nothing to approve: the last run left no new or changed picture.');
  if (accepted.length > 0) console.log(`${list ? 'Would approve' : 'Approved'} ${plural(accepted.length, 'picture')}:`);
  for (const each of accepted)
    console.log(`  ${quote(each.name)} (${describe(each)})  ${list ? each.source : each.path}`);
  for (const { name, refusal } of all) if (refusal) console.error(`${quote(name)} cannot be approved. ${refusal}`);
  return accepted.length === all.length ? EXIT.passed : EXIT.failed;
}

/** An old picture may be of a site that has changed since. */
function describe({ isNew, taken }: Approval): string {
  const hours = Math.floor((Date.now() - Date.parse(taken)) / HOUR);
  const age = hours >= 48 ? plural(Math.floor(hours / 24), 'day') : plural(hours, 'hour');
  return `${isNew ? 'new' : 'changed'}${hours >= 1 ? `, taken ${age} ago` : ''}`;
}
