import { unescape } from 'node:querystring';
import { Unavailable } from '../../common/errors.js';
import { addSecret } from '../../common/secrets.js';
import { type DriverEndpoint, endpointAt } from '../driver/endpoint.js';

/** Also has the address's credentials masked in all output from now on. */
export function gridEndpoint(url: string): DriverEndpoint {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    // It is not shown: a password in a broken address cannot be picked out.
    throw new Unavailable(
      'The setting grid.url is not an address such as http://grid.example.test:4444.\n' +
        'In a password there, write # as %23, / as %2F and ? as %3F.',
    );
  }
  const { username, password } = new URL(url);
  const endpoint = endpointAt(url);
  const secret = password || username;
  for (const text of [secret, unescape(secret), endpoint.headers?.Authorization?.split(' ')[1] ?? '']) addSecret(text);
  return { ...endpoint, isGrid: true };
}
