// Stand-ins for what lies between a run and a hosted Grid.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

function pass(request, response, port, path) {
  const onward = forward({ host: '127.0.0.1', port, path, method: request.method, headers: request.headers });
  onward.on('error', () => response.destroy());
  request.pipe(onward).on('response', async (answer) => {
    // The hub's own address is of no use outside, as with one in a container.
    const body = String(Buffer.concat(await answer.toArray())).replaceAll(`127.0.0.1:${port}`, request.headers.host);
    delete answer.headers['content-length'];
    response.writeHead(answer.statusCode, answer.headers).end(body);
  });
}

function tunnel(socket, port, opening) {
  const onward = connect(port, '127.0.0.1');
  onward.write(opening);
  socket.on('error', () => onward.destroy()).pipe(onward);
  onward.on('error', () => socket.destroy()).pipe(socket);
}

/** The hub behind a password, and under the path `prefix`. Each kind of request is refused `refusals` times with 429. */
export async function gateway(grid, credentials, { sockets = true, prefix = '', refusals = 0 } = {}) {
  const { port } = new URL(grid.url);
  const isAllowed = ({ headers, url }) =>
    headers.authorization === `Basic ${btoa(credentials)}` && url.startsWith(prefix);
  const [upgrades, times] = [[], new Map()];
  const isRefused = ({ method, url }) => {
    const kind = `${method} ${url.split('/').at(-1)}`;
    times.set(kind, [...(times.get(kind) ?? []), performance.now()]);
    return /session|bidi|actions/.test(kind) && times.get(kind).length <= refusals;
  };
  const server = createServer((request, response) => {
    if (!isAllowed(request)) response.writeHead(401).end();
    else if (isRefused(request)) response.writeHead(429, { 'retry-after': '1' }).end('Slow down');
    else pass(request, response, port, request.url.slice(prefix.length));
  });
  server.on('upgrade', (request, socket) => {
    if (!sockets || !isAllowed(request)) return socket.destroy();
    if (isRefused(request)) return socket.end('HTTP/1.1 429 Too Many Requests\r\nRetry-After: 1\r\n\r\n');
    upgrades.push(request.url);
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    tunnel(socket, port, `GET ${request.url.slice(prefix.length)} HTTP/1.1\r\n${headers.join('')}\r\n`);
  });
  return { host: `127.0.0.1:${await listening(server)}`, upgrades, times };
}

/** A company's proxy, behind which every name leads to `host`. */
export async function proxyTo(host) {
  const [, port] = host.split(':');
  const asked = new Set();
  const server = createServer((request, response) => {
    asked.add(`${request.method} ${new URL(request.url).host}`);
    pass(request, response, port, new URL(request.url).pathname);
  });
  server.on('connect', ({ url }, socket) => {
    asked.add(`CONNECT ${url}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    tunnel(socket, port, '');
  });
  return { url: `http://127.0.0.1:${await listening(server)}`, asked };
}
