import { existsSync } from 'node:fs';
import { parseTemplate } from '../model/template.js';
import type { Values } from '../model/values.js';
import { OS } from '../system/os/current.js';

/** `app.command`, as a line for the shell in which each `${value}` stays one argument. */
export function fillCommand(written: string, values: Values, os = OS): string {
  // A command that was copied from a web page may have no-break spaces, at which no shell parts its words.
  const plain = (text: string): string =>
    text.replace(/"[^"]*"|'[^']*'|\u00a0/g, (part) => (part.length === 1 ? ' ' : part));
  return parseTemplate(plain(written)).reduce((line, part) => {
    if ('text' in part) return line + part.text;
    const value = values.fill(`\${${part.name}}`);
    // A value at the start may be a whole command, such as "npm start".
    return line === '' && !existsSync(value) ? plain(value) : line + os.quoteArgument(value, line);
  }, '');
}
