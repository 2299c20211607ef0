// The patterns of `settle.ignore` and of staged answers. The runner and the page both match them.

/** `*` stands for any text. A pattern that begins with `/` fits any site, and one with no `?` fits any query. */
export function fitsUrlPattern(url: string, pattern: string): boolean {
  const whole = url.replace(/#.*/s, '');
  const subject = pattern.startsWith('/') ? pathAndQuery(whole) : whole;
  return fitsGlob(subject, pattern) || fitsGlob(subject.replace(/\?.*/s, ''), pattern);
}

/** A path may be written from the site's root, or from `baseUrl` as a page's is. */
export function readingsOf(pattern: string, baseUrl = ''): string[] {
  const base = URL.parse(baseUrl)?.pathname.replace(/\/+$/, '');
  return base && pattern.startsWith('/') ? [pattern, base + pattern] : [pattern];
}

/** A pattern for this address, and for those that differ from it only in ids, times or tokens. */
export function patternFor(url: string): string {
  const [path = '', ...query] = pathAndQuery(url.replace(/#.*/s, '')).split('?');
  const values = query.join('?').replace(/(?<=^|[=&])[^=&]*\d[^=&]*(?=&|$)/g, '*');
  return path.replace(/(?<=\/)(\d+|[^/]*\d[^/]*\d[^/]*\d[^/]*)(?=\/|$)/g, '*') + (query.length ? `?${values}` : '');
}

export function pathAndQuery(url: string): string {
  return url.replace(/^\w+:\/\/[^/?]*/, '');
}

function fitsGlob(text: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.length - last.length >= at && text.endsWith(last);
}
