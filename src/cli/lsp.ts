import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../lsp/server.js';

/** The connection ends the process, when the editor says so or goes away. */
export function lsp(options: { config?: string; env?: string }): Promise<number> {
  serve(createConnection(process.stdin, process.stdout), options);
  return new Promise(() => {});
}
