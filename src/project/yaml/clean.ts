import { INVISIBLE, withoutInvisible } from '../../common/invisible.js';

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const WORD_PROCESSED = /[\u00a0\u2000-\u200a\u202f\u3000“”„‘’‚–—]/;
const OPENS_BLOCK_TEXT = /(?:^|[:-]) +[|>][-+\d]* *(?:#.*)?$/;

const STRAIGHT = String.raw`"(?:[^"\\“”]|\\.)*”(?=\s*(?:$|[,}\]]))(?![^"]*"\s*$)|"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
const CURLY = String.raw`[“”„](?:[^“”„"]|"(?!\s*[,}\]]))*[“”"]|[‘’‚](?:[^‘’]|’(?=\p{L}))*[‘’']`;
const QUOTED = new RegExp(`(?:${STRAIGHT}|${CURLY})(?=\\s*(?:$|[,}\\]]|:\\s|:$)|\\s+#)`, 'uy');

/**
 * Undoes what a word processor does to YAML: curly marks around a whole value, no-break spaces between its parts, and
 * long dashes for list marks. What stands inside a value is kept, and so is every line's number.
 */
export function cleanYaml(text: string): string {
  if (!WORD_PROCESSED.test(text) && text.search(INVISIBLE) < 0) return text;
  let blockIndent = Infinity;
  const braces = { open: 0 };
  const lines = text.split('\n').map((written) => {
    const line = written.replace(/^[\s\p{Cf}]+/u, (space) => withoutInvisible(space).replace(ODD_SPACE, ' '));
    const indent = line.search(/\S|$/);
    if (indent > blockIndent || indent === line.length) return line;
    const clean = cleanLine(line.replace(/^(?:—|–-|—-)\s*$/, '---').replace(/^( *)[–—](?=\s)/, '$1-'), braces);
    blockIndent = OPENS_BLOCK_TEXT.test(clean)
      ? clean.search(/[^ -]+.*:|[|>]/) - Number(/^[ -]*[|>]/.test(clean)) * 2
      : Infinity;
    return clean;
  });
  return lines.join('\n');
}

function cleanLine(line: string, braces: { open: number }): string {
  let clean = '';
  for (let rest = line; rest !== '';) {
    const [taken, cleaned] = nextToken(rest, braces);
    clean += cleaned;
    rest = rest.slice(taken.length);
  }
  return clean;
}

/** The token that `rest` begins with, as written and as cleaned. */
function nextToken(rest: string, braces: { open: number }): [string, string] {
  const signs = /^(?:\s+|[-:](?=\s|$)|[{}[\],])/.exec(rest)?.[0];
  if (signs) {
    braces.open = Math.max(0, braces.open + Number('{['.includes(signs)) - Number('}]'.includes(signs)));
    return [signs, signs.replace(ODD_SPACE, ' ')];
  }
  if (rest.startsWith('#')) return [rest, rest];
  QUOTED.lastIndex = 0;
  const quoted = QUOTED.exec(rest)?.[0];
  if (quoted) return [quoted, straighten(quoted)];
  const end = rest.slice(1).search(braces.open > 0 ? /[{}[\],]|:(?:\s|$)|\s#|$/ : /:(?:\s|$)|\s#|$/);
  const plain = rest.slice(0, end + 1).trimEnd();
  return [plain, plain];
}

function straighten(quoted: string): string {
  if (/^(".*"|'.*')$/.test(quoted)) return quoted;
  const inside = quoted.slice(1, -1);
  if (/^[‘’‚]/.test(quoted)) return `'${inside.replaceAll("'", "''")}'`;
  return `"${inside.replace(/\\.|"/g, (sign) => (sign === '"' ? '\\"' : sign))}"`;
}
