import { ENGINES } from '../dialects/engines.js';
import type { EngineName } from '../dialects/traits.js';
import { tokenize } from './tokens.js';

/** A cell of Examples, for the place in SQL that follows `before`. One whose marks are doubled already is left so. */
export function cellInSql(cell: string, before: string, engine: EngineName): string {
  const last = [...tokenize(`${before}x`, engine)].at(-1)!;
  if (last.kind !== 'string') return cell;
  const isPrefixed = /^e/i.test(last.text);
  const mark = last.text[Number(isPrefixed)]!;
  const hasEscapes = isPrefixed || ENGINES[engine].hasBackslashEscapes;
  const withoutEscaped = (hasEscapes ? cell.replaceAll(`\\${mark}`, '') : cell).replaceAll(mark + mark, '');
  if (cell.includes(mark) && !withoutEscaped.includes(mark)) return cell;
  return (hasEscapes ? cell.replaceAll('\\', '\\\\') : cell).replaceAll(mark, mark + mark);
}
