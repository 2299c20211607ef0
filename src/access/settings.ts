import { addSecret, looksSecret } from '../common/secrets.js';
import { quote } from '../common/wording.js';
import type { AccessSettings, Settings } from '../model/settings.js';
import type { SettingsInput } from '../project/compile/settings.js';
import { keySource, valueSource } from '../project/yaml/positions.js';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const SET_BY_BROWSER =
  /^(host|connection|keep-alive|content-length|transfer-encoding|te|trailer|upgrade|expect|origin|referer|cookie2?|set-cookie|proxy-.*|sec-.*)$/i;
/** A shorter value that is written out in the settings, such as "de" or "true", would be masked in ordinary text. */
const SHORTEST_MASKED = 8;

export function compileAccess(input: SettingsInput): Pick<Settings, 'access'> {
  const { shape, collector } = input;
  const [httpAuth, headers] = [httpAuthOf(input), headersOf(input)];
  if (!httpAuth && Object.keys(headers).length === 0) return {};
  const base = URL.parse(shape.baseUrl ?? '');
  if (base && /^https?:$/.test(base.protocol)) return { access: { origin: base.origin, httpAuth, headers } };
  // An address that is malformed has been reported already.
  if ((shape.baseUrl === undefined || base?.protocol === 'file:') && !collector.incomplete.has(shape)) {
    const key = httpAuth ? 'httpAuth' : 'headers';
    const cause = `${quote(key)} is only for the site at "baseUrl", and there is none.`;
    collector.error(keySource(shape, key), cause, 'Add one, as in:\n  baseUrl: https://staging.example.test');
  }
  return {};
}

function httpAuthOf({ shape, collector }: SettingsInput): AccessSettings['httpAuth'] {
  const { httpAuth } = shape;
  if (!httpAuth) return undefined;
  const { user, password } = httpAuth;
  if (password !== undefined) addSecret(password);
  // The schema has reported the one that is missing.
  if (user === undefined || password === undefined) return undefined;
  if (/[:\p{Cc}]/u.test(user))
    collector.error(valueSource(httpAuth, 'user'), 'This name cannot hold a colon or a line break.');
  const base = URL.parse(shape.baseUrl ?? '');
  if (base?.username || base?.password) {
    const cause = 'There is a name and a password in "baseUrl" too.';
    collector.error(keySource(shape, 'httpAuth'), cause, 'Take them out of "baseUrl".');
  }
  return { user, password };
}

function headersOf({ shape, written, collector }: SettingsInput): AccessSettings['headers'] {
  const given = shape.headers ?? {};
  const headers = new Map<string, string>();
  for (const [name, text] of Object.entries(given)) {
    const [key, value] = [name.toLowerCase(), text.trim()];
    const isSecret = looksSecret(name.replaceAll('-', '_')) || /\$\{\s*env\./.test(written.headers?.[name] ?? '');
    if (isSecret || value.length >= SHORTEST_MASKED) addSecret(value.replace(/^(bearer|basic) +/i, ''));
    const refuse = (cause: string, fix?: string): void => collector.error(keySource(given, name), cause, fix);
    if (!HEADER_NAME.test(name)) refuse(`${quote(name)} cannot be a header's name.`, 'Write one like X-Preview-Token.');
    else if (SET_BY_BROWSER.test(name)) {
      const fix = key === 'cookie' ? 'Use the step: I set the cookie "name" to "value"' : 'Take it out.';
      refuse(`Only the browser can set the header ${quote(name)}.`, fix);
    } else if (headers.has(key))
      refuse(`The header ${quote(name)} is given twice.`, 'Capital letters make no difference.');
    else if (key === 'authorization' && shape.httpAuth)
      refuse('"httpAuth" needs the header "Authorization" for itself.', 'Take one of the two out.');
    else if (value === '') collector.error(valueSource(given, name), `The header ${quote(name)} is empty.`);
    else if (/[^\t -~]/.test(value))
      collector.error(valueSource(given, name), `The header ${quote(name)} takes plain letters, on one line.`);
    headers.set(key, value);
  }
  return Object.fromEntries(headers);
}
