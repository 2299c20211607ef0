// Says why a survey is not to be trusted: as a warning, or as a failure where nothing worth keeping would come of it.
import { StepFailure } from '../common/errors.js';
import { plural } from '../common/wording.js';
import type { SurveyObstacle, Survey } from '../in-page/survey/draft.js';

const SIGN_IN = `add a flow that does: --after 'I sign in as "ada"'`;
const WAIT = `wait for it with a step: --after 'I go to "/report"' --after 'the page should contain "Total"'`;

const CAUSES: Record<SurveyObstacle, string> = {
  'not html': 'The address gives a file or data, and not a web page.',
  password: `The page asks for a password. To sign in first, ${SIGN_IN}`,
  canvas: 'The page draws on a canvas. What is drawn there is only a picture, with no elements to name.',
  'closed shadow root':
    'The page keeps its content in a closed shadow root, which no test can look into. Ask a developer to open it.',
  frame: 'The page shows only a frame, which is empty or did not load. Try scanning the address of the frame itself.',
  loading: `The page was still blank or loading when the time was up. Raise "timeout", or ${WAIT}`,
  'only text':
    'The page shows only plain text, with no field, button, link, table or list. Check it with: the page should contain "…"',
};

/** Gives the warnings. With `isStrict`, a page that is not the one that was asked for is a failure too. */
export function judgeSurvey(survey: Survey, address: string | undefined, isStrict: boolean): string[] {
  const { url, status, nouns, obstacles, leftOut } = survey;
  const route = (text: string): string =>
    new URL(text).pathname.replace(/\/+$/, '') + (/#!?\/[^?]*/.exec(text)?.[0].replace(/#!?\/$/, '') ?? '');
  const wasSentOn = address !== undefined && route(address) !== route(url);
  const isSignIn =
    wasSentOn && (obstacles.includes('password') || /log[-_]?[io]n|sign[-_]?[io]n|auth|sso/i.test(route(url)));
  const [obstacle] = obstacles;
  const causes = [
    isSignIn && `The browser was sent on to ${url}, which seems to ask to sign in. For that, ${SIGN_IN}`,
    status >= 400 && `The page came with the status ${status}, so it is an error page.${adviceOn(status)}`,
  ].filter((cause) => cause !== false);
  // A heading alone is worth keeping, unless something explains why there is no more.
  const isBare = nouns.every((noun) => /^(heading|canvas|frame)$/.test(noun));
  const isExplained = causes.length > 0 || (obstacle !== undefined && obstacle !== 'only text');
  if (isBare && (isExplained || !nouns.includes('heading'))) {
    const cause = causes[0] ?? (obstacle ? CAUSES[obstacle] : `The page is blank. If its content comes late, ${WAIT}`);
    const detour = wasSentOn && !isSignIn ? `\nThe browser was sent on to ${url}.` : '';
    throw new StepFailure(`Nothing was found to give a name to at ${address ?? url}.\n${cause}${detour}`);
  }
  if (isStrict && causes.length > 0) throw new StepFailure(`${address ?? url} could not be scanned.\n${causes[0]}`);
  return [
    wasSentOn && `The browser was sent on to ${url}, and that page was scanned. If it asks to sign in, ${SIGN_IN}`,
    status >= 400 && `The page came with the status ${status}, so it may be an error page.`,
    obstacles.includes('loading') && `${url} still showed a sign of loading, so the draft may lack something.`,
    obstacles.includes('canvas') && `${url} has a canvas. What is drawn on it gets no names.`,
    obstacles.includes('closed shadow root') &&
      `${url} seems to have a closed shadow root. What is in it gets no names.`,
    leftOut > 0 && `${url} is very large, so ${plural(leftOut, 'element')} got no name.`,
  ].filter((doubt) => doubt !== false);
}

function adviceOn(status: number): string {
  if (status === 401) return ` Give "httpAuth" in the settings. If the site has a page to sign in on, ${SIGN_IN}`;
  if (status === 403) return ` If you must sign in, ${SIGN_IN}`;
  return status === 404 ? ' Check the address.' : '';
}
