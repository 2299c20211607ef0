// Serves the files beside it, and endpoints that answer late, never, or without end.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';

const database = process.env.DB && new (await import('libsql')).default(process.env.DB, { timeout: 30_000 });
const STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";
let note = 'old';

function every(response, send) {
  const timer = setInterval(send, 50);
  response.on('close', () => clearInterval(timer));
}

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://site');
  await sleep(Number(searchParams.get('delay')));
  if (searchParams.has('write')) database.prepare("insert into notes (text) values ('late')").run();
  if (pathname.startsWith('/never')) return;
  if (pathname === '/note') return response.end((note = searchParams.get('to') ?? note));
  if (pathname === '/stream') {
    response.writeHead(200, { 'content-type': searchParams.get('type'), 'x-content-type-options': 'nosniff' });
    return every(response, () => response.write('data: tick\n\n'));
  }
  const file = /^\/[\w-]+\.(html|js)$/.exec(pathname);
  if (!file) return response.end('{}');
  if (pathname === '/strict.html') response.setHeader('content-security-policy', STRICT);
  response.setHeader('content-type', file[1] === 'js' ? 'text/javascript' : 'text/html');
  response.end(String(await readFile(new URL(`.${pathname}`, import.meta.url))).replace('{note}', note));
}).listen(Number(process.env.PORT), '127.0.0.1');

new WebSocketServer({ server }).on('connection', (socket) => {
  socket.on('error', () => {});
  every(socket, () => socket.send('tick'));
});
