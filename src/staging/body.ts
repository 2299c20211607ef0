// Compares the body of a request, which is JSON or a form, with the JSON under a step.
import { shorten } from '../common/wording.js';
import { BODY, shortfalls } from '../model/json-subset.js';
import { printJson } from '../model/json-text.js';
import { isJsonObject, type Json, JsonNumber, parseJson } from '../values/json.js';

const MOST_LISTED = 5;

/** What is wrong with a request's body. With `isUnknown`, it may hold the JSON all the same. */
interface Shortfall {
  text: string;
  isUnknown?: boolean;
}

export function shortfallOf(
  { body, contentType = '' }: { body?: string; contentType?: string },
  json: Json | undefined,
): Shortfall | undefined {
  if (json === undefined) return undefined;
  if (body === undefined)
    return { text: 'its body cannot be read. It may hold a file, or be over 1 MB.', isUnknown: true };
  if (body === '') return { text: 'it has no body.' };
  const sent = jsonIn(body);
  const fields = sent === undefined ? fieldsIn(body, contentType) : undefined;
  if (sent === undefined && !fields) return { text: `its body is not JSON: ${shorten(body, 100)}`, isUnknown: true };
  const file = Object.keys(isJsonObject(json) && fields ? json : {}).find((name) =>
    body.includes(`; name="${name}"; filename=`),
  );
  if (file !== undefined) return { text: `${file} is a file, which cannot be compared.`, isUnknown: true };
  const lines = fields ? formShortfalls(json, fields) : shortfalls(json, sent as Json, BODY);
  return lines.length > 0 ? { text: lines.slice(0, MOST_LISTED).join(' ') } : undefined;
}

function jsonIn(body: string): Json | undefined {
  try {
    return parseJson(body);
  } catch {
    return undefined;
  }
}

/** A form's fields, each with all its values. Those of files are left out. */
function fieldsIn(body: string, contentType: string): Map<string, string[]> | undefined {
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(contentType)?.[1];
  if (!boundary && !/^application\/x-www-form-urlencoded/i.test(contentType)) return undefined;
  const pairs = boundary
    ? body.split(`--${boundary}`).flatMap((part) => {
        const [, name, value] =
          /^\r\ncontent-disposition: form-data; name="([^"]*)"\r\n(?:[^\r\n]+\r\n)*\r\n(.*)\r\n$/is.exec(part) ?? [];
        return name === undefined ? [] : [[name, value!] as const];
      })
    : new URLSearchParams(body);
  const fields = new Map<string, string[]>();
  for (const [name, value] of pairs) fields.set(name, [...(fields.get(name) ?? []), value]);
  return fields;
}

/** A form sends only text, so 2 stands for "2". A field that is sent several times holds each of its values. */
function formShortfalls(json: Json, fields: Map<string, string[]>): string[] {
  const asText = (value: Json): Json =>
    value instanceof JsonNumber || typeof value === 'boolean' ? printJson(value) : value;
  const expected = new Map(
    Object.entries(isJsonObject(json) ? json : {}).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(asText) : asText(value),
    ]),
  );
  const actual = [...fields].map(([name, values]) => {
    const wanted = expected.get(name);
    return [name, Array.isArray(wanted) ? values : (values.find((value) => value === wanted) ?? values[0]!)];
  });
  return shortfalls(isJsonObject(json) ? Object.fromEntries(expected) : json, Object.fromEntries(actual) as Json, BODY);
}
