import { StepFailure } from '../common/errors.js';
import { decoded } from '../common/percent-encoding.js';
import { addSecret, looksSecret } from '../common/secrets.js';
import { quote, quoteAll } from '../common/wording.js';
import { notYet, type Wait } from './query/wait.js';

/** The page that is open, or else `baseUrl`. */
function siteOf({ browserState: { settings } }: Wait, url: string): string {
  const site = url.startsWith('http') ? url : settings.baseUrl;
  if (site === undefined)
    throw new StepFailure('A cookie belongs to a site. Open a page first, or add "baseUrl:" to spec-run.yaml.');
  return site;
}

function maskIfSecret(name: string, value: string): void {
  if (looksSecret(name.replaceAll('-', '_')) || /sess|auth|sid$|jwt/i.test(name)) addSecret(value);
}

export async function setCookie(wait: Wait, name: string, value: string): Promise<void> {
  maskIfSecret(name, value);
  if (!/^[^\s\p{Cc};=]+$/u.test(name) || /[\p{Cc};]/u.test(value))
    throw new StepFailure(
      'This cannot be a cookie. Its name takes no space, = or ;, and its value no ; or line break.',
    );
  const { user } = wait.openTab.tab;
  const site = siteOf(wait, await wait.poll(({ url }) => url, 'closed'));
  const cookies = (): ReturnType<typeof user.cookiesFor> =>
    user.cookiesFor(site).then((all) => all.filter((each) => each.name === name));
  // One that the site has set keeps its place, or the site would be sent both.
  const fresh = {
    name,
    value,
    domain: new URL(site).hostname,
    path: '/',
    secure: /^__(Secure|Host)-/.test(name),
    httpOnly: false,
  };
  const present = await cookies();
  for (const cookie of present.length > 0 ? present : [fresh]) await user.setCookie({ ...cookie, value });
  if ((await cookies()).length === 0)
    throw new StepFailure(`The browser did not take the cookie ${quote(name)} for ${site}.`);
}

export async function clearCookies(wait: Wait): Promise<void> {
  // An answer that is under way might set one again.
  await wait.poll(() => true, 'closed');
  await wait.openTab.tab.user.clearCookies();
}

/** With no `wanted`, any value will do. */
export async function expectCookie(wait: Wait, name: string, wanted: string | undefined, not: boolean): Promise<void> {
  maskIfSecret(name, wanted ?? '');
  await wait.poll(async ({ url }) => {
    if (not && url === 'about:blank') return notYet('No page is open.');
    const all = await wait.openTab.tab.user.cookiesFor(siteOf(wait, url));
    const values = all.filter((cookie) => cookie.name === name).map(({ value }) => value);
    if (values.some((value) => [undefined, value, decoded(value)].includes(wanted)) !== not) return true;
    for (const value of values) maskIfSecret(name, value);
    const others =
      all.length > 0 ? `The site has: ${quoteAll(all.map((cookie) => cookie.name))}.` : 'The site has none.';
    const instead = values.length > 0 ? `it is ${quoteAll(values)}.` : `there is no such cookie. ${others}`;
    return notYet(
      `The cookie ${quote(name)} should ${not ? 'not ' : ''}${wanted === undefined ? 'exist' : `be ${quote(wanted)}`}, but ${instead}`,
    );
  }, 'closed');
}
