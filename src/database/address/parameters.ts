import { decoded } from '../../common/percent-encoding.js';
import { addSecret } from '../../common/secrets.js';
import { likelyMeant, quote } from '../../common/wording.js';
import { BadAddress } from './address.js';

/** These tune the application's own driver or pool. They change neither what is reached nor how safely. */
const HARMLESS =
  /^(.*time(out|zone).*|.*pool.*|.*cache.*|.*keepalive.*|.*(charset|encoding|collation)|.*applicationname|.*reconnect.*|connectionlimit|pgbouncer|parsetime|loc|useunicode|(allow)?multi.*|rewritebatched.*|preparethreshold|targetsessionattrs|targetservertype|zerodatetimebehavior|stringtype|sslnegotiation|sslsni|uselibpqcompat|xmigrations.*)$/;

/** One of these that went unheeded could mean other data, or a connection that is less safe than was asked. */
const WEIGHTY = /ssl|tls|crypt|cert|gss|schema|path|host|sock|role|service|catalog|sessionvariables|initcommand|^db/;

/** What follows the `?`. Each tool has its own case and signs, as in ssl-mode, ssl_mode and sslMode. */
export class AddressParameters {
  private readonly left = new Map<string, { name: string; value: string }>();
  private readonly asked: string[] = [];

  constructor(query: string) {
    for (const pair of query.split(/&(?:amp;)?/).filter(Boolean)) {
      const [name = '', written = ''] = pair.split(/=(.*)/s);
      const value = decoded(written.replaceAll('+', ' '));
      if (/password/i.test(name)) [written, value].forEach(addSecret);
      this.left.set(name.toLowerCase().replace(/[-_.]/g, ''), { name, value });
    }
  }

  /** The value of the first of these that has one. */
  take(...keys: string[]): string | undefined {
    this.asked.push(...keys);
    const [first] = keys.flatMap((key) => this.left.get(key)?.value || []);
    for (const key of keys) this.left.delete(key);
    return first;
  }

  /** What `meanings` gives for the parameter's value. A value that it lacks is refused. */
  choose<T>(key: string, meanings: Record<string, T>): T | undefined {
    const name = this.left.get(key)?.name;
    const value = this.take(key);
    if (value === undefined) return undefined;
    const word = value.toLowerCase().replaceAll('_', '-');
    if (Object.hasOwn(meanings, word)) return meanings[word];
    throw new BadAddress(
      `has ${name}=${value}, which spec-run cannot honour. It knows: ${Object.keys(meanings).join(', ')}.`,
    );
  }

  peek(key: string): string | undefined {
    return this.left.get(key)?.value;
  }

  /** Call last. Gives the names that nothing has taken, and refuses those that may matter. */
  unknown(): string[] {
    const rest = [...this.left].filter(([key]) => !HARMLESS.test(key));
    for (const [key, { name }] of rest) {
      const meant = likelyMeant(key, this.asked);
      if (meant === undefined && !WEIGHTY.test(key)) continue;
      const advice = meant === undefined ? 'Take it out.' : `Did you mean ${quote(meant)}?`;
      throw new BadAddress(`has the parameter ${quote(name)}, which spec-run cannot honour. ${advice}`);
    }
    return rest.map(([, { name }]) => name);
  }
}
