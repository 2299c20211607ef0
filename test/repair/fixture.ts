// A site whose pages a test changes between runs, and the command with an input of its own.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';

/** `pages` holds HTML, or `[status, HTML]`, by name. As localhost it is another site than as 127.0.0.1. */
export async function startSite(pages) {
  const server = createServer((request, response) => {
    const [status, html] = [200, pages[request.url.slice(1)] ?? ''].flat().slice(-2);
    const other = `http://localhost:${server.address().port}`;
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><link rel="icon" href="data:,">${html.replace('OTHER_SITE', other)}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export function repair(cwd, args = [], input = '') {
  const command = [packagePath('bin/spec-run.js'), 'repair', ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, input, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}
