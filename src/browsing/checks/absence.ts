import { containerOf, describePath, type Path } from '../../model/path.js';
import { mismatch } from '../landing.js';
import { notYet, type NotYet, type Wait } from '../query/wait.js';

/**
 * The page is a container too. Where nothing before `segment` was found on it, only its address shows that this is the
 * page from which the thing is absent, and not some other.
 */
export function doubtAbsence(
  { openTab, browserState }: Wait,
  path: Path,
  segment: number,
  url: string,
): NotYet | undefined {
  const isAnchored = path
    .slice(0, segment)
    .some((pathSegment) => pathSegment.kind === 'item' || pathSegment.element.locator);
  if (!isAnchored && !openTab.page && url === 'about:blank') return notYet('No page is open.');
  // What has no model belongs to no page in particular.
  if (path[0] && containerOf(path[0]).unmodelled) return undefined;
  if (isAnchored || !openTab.page || openTab.standIn) return undefined;
  const why = mismatch({ ...openTab.page, title: undefined }, { url, title: '' }, browserState.settings.baseUrl);
  return why && notYet(`${why.reason()}\nSo it proves nothing that ${describePath(path)} is not to be seen here.`);
}
