// Reads an SQL file as editors and dump tools save it.
import { isUtf8 } from 'node:buffer';
import { decodeText, isEncodingGuessed, isKnownEncoding } from '../../common/decode.js';
import { findGarbled } from '../../common/garbled.js';
import type { Diagnostic } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import type { EngineName } from '../dialects/traits.js';
import { upHalf } from './halves.js';
import { findPastedSign, plainSql } from './pasted.js';
import { contentOf, tokenize } from './tokens.js';

/** How a dump tells its encoding. */
const DECLARATION = /^((?:\/\*!\d+ )?SET (?:NAMES|client_encoding ?(?:=|TO))) '?([\w-]+)'?(?: COLLATE '?\w+'?)?/gim;
const IS_UTF8 = /^(utf-?8\w*|unicode|binary|default|sql_ascii)$/i;
/** Where an engine's name for an encoding is not the usual one. MySQL's latin1 is Windows-1252. */
const USUAL_NAMES: Record<string, string> = {
  latin1: 'windows-1252',
  ujis: 'euc-jp',
  eucjpms: 'euc-jp',
  macce: 'maccenteuro',
};

export function readSqlFile(
  file: string,
  saved: Buffer,
  engine: EngineName,
): { script: string; diagnostics: Diagnostic[] } {
  const bytes = engine === 'mysql' ? withBytesInHex(saved) : saved;
  const declared = isUtf8(bytes) ? undefined : declaredEncoding(bytes);
  const text = upHalf(decodeText(bytes, declared).replace(/\r\n?/g, '\n'));
  // Whatever the file was saved in, it is sent as UTF-8.
  const sent = text.replace(DECLARATION, (whole, start: string, name: string) =>
    IS_UTF8.test(name) ? whole : `${start} '${engine === 'mysql' ? 'utf8mb4' : 'UTF8'}'`,
  );
  const script = plainSql(sent, engine);
  const diagnostics: Diagnostic[] = [];
  const garbled = !declared && isEncodingGuessed(bytes) ? findGarbled(withoutComments(script, engine)) : undefined;
  const slip = findPastedSign(script, engine);
  if (engine !== 'mysql' && script.includes('\0')) {
    const source = { file, line: script.slice(0, script.indexOf('\0')).split('\n').length, column: 1 };
    diagnostics.push({
      severity: 'error',
      source,
      cause: 'This line holds a zero byte, which is not text.',
      fix: 'Remove it.',
    });
  } else if (garbled) {
    diagnostics.push({
      severity: garbled.sure ? 'error' : 'warning',
      source: { file, line: garbled.line, column: 1 },
      cause: `This file is not UTF-8, so it is read as Western European text. ${quote(garbled.word)} ${garbled.sure ? 'would' : 'may'} be garbled.`,
      fix: 'Save it as UTF-8.',
    });
  } else if (slip) {
    const lines = script.slice(0, slip.offset).split('\n');
    const source = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    diagnostics.push({ severity: 'error', source, cause: slip.cause, fix: slip.fix });
  }
  return { script, diagnostics };
}

/** Without --hex-blob, mysqldump writes raw bytes in quotes, in a file that is otherwise UTF-8. */
function withBytesInHex(bytes: Buffer): Buffer {
  if (
    isUtf8(bytes) ||
    !/^-- (MySQL|MariaDB) dump[^]*SET NAMES (utf8|binary)/m.test(bytes.toString('latin1', 0, 10_000))
  )
    return bytes;
  const parts = [...tokenize(bytes.toString('latin1'), 'mysql')].map((token) =>
    token.kind === 'string' && !isUtf8(Buffer.from(token.text, 'latin1'))
      ? `x'${Buffer.from(contentOf(token, true), 'latin1').toString('hex')}'`
      : token.text,
  );
  return Buffer.from(parts.join(''), 'latin1');
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const [[, , name = ''] = []] = bytes.toString('latin1', 0, 10_000).matchAll(DECLARATION);
  const usual = USUAL_NAMES[name.toLowerCase()] ?? name;
  return name && !IS_UTF8.test(name) && isKnownEncoding(usual) ? usual : undefined;
}

function withoutComments(script: string, engine: EngineName): string {
  return [...tokenize(script, engine)]
    .map(({ kind, text }) => (kind === 'comment' ? text.replace(/.+/g, '') : text))
    .join('');
}
