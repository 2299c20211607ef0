// A site behind a password, and another site. Both note the token and the password that each request brings.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

export const [PASSWORD, TOKEN] = ['Gäte-4711', 'preview-0815'];

const SCRIPT = `<script>
  const show = (name, work) => work.then((reply) => reply.status ?? reply, () => 'failed')
    .then((result) => document.body.append(' ' + name + '=' + result + ';'));
  const answerOf = (worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  onmessage = ({ data }) => show('frame', Promise.resolve(data));
</script>`;

const pages = (site, other) => ({
  '/': `<h1>Home</h1>
    <iframe src="/to?${other}/to?${site}/round"></iframe><iframe src="${other}/frame"></iframe><img src="/to?${other}/image">
    <a href="/popup" target="_blank">Popup</a> <a href="/file.txt" download>File</a> <a href="/to?${other}/away">Away</a>
    <script>
      show('own', fetch('/own', { method: 'POST', body: '{}' }));
      show('out', fetch('/to?${other}/out'));
      show('inner', fetch('/inner'));
      show('worker', answerOf(new Worker('/worker.js')));
    </script>`,
  '/frame': `<script>fetch('/api/framed').then(({ status }) => parent.postMessage(status, '*'))</script>`,
  '/away': `<h1>Away</h1><a href="/to?${site}/back">Back</a>`,
  '/back': '<h1>Back again</h1>',
  '/worker.js': `fetch('/api/worker').then(({ status }) => postMessage(status))`,
  '/service.js': `oninstall = () => skipWaiting(); onactivate = (event) => event.waitUntil(clients.claim());
    onfetch = (event) => event.respondWith(fetch(event.request));`,
  '/shop': `<button onclick="show('price', fetch('/api/cached'))">Price</button>
    <button onclick="show('order', fetch('/api/order', { method: 'POST', body: '[1]' }))">Order</button>
    <button onclick="navigator.serviceWorker.register('/service.js')">Install</button>
    <script>navigator.serviceWorker.oncontrollerchange = () => show('installed', Promise.resolve('yes'))</script>`,
});

const md5 = (...parts) => createHash('md5').update(parts.join(':')).digest('hex');

function isAdmitted(scheme, { method, headers: { authorization = '' } }) {
  if (scheme === 'Basic') return authorization === `Basic ${Buffer.from(`tester:${PASSWORD}`).toString('base64')}`;
  const given = Object.fromEntries([...authorization.matchAll(/(\w+)="?([^",]*)/g)].map((match) => match.slice(1)));
  const { uri, nc, cnonce, response } = given;
  return response === md5(md5('tester', 'gate', PASSWORD), 'n0nce', nc, cnonce, 'auth', md5(method, uri));
}

/** With no `scheme`, the site asks for no password. */
export async function startSites(scheme) {
  const requests = [];
  const addresses = {};
  for (const [name, host] of Object.entries({ site: '127.0.0.1', other: 'localhost' })) {
    const server = createServer((request, response) => {
      const [path, query] = request.url.split(/\?(.*)/);
      const { 'x-preview': token, authorization } = request.headers;
      requests.push({ name, path, token, authorization });
      response.setHeader('access-control-allow-origin', '*');
      const demand = (challenge) => response.writeHead(401, { 'www-authenticate': challenge }).end('Keep out');
      if (name === 'site' && scheme && !isAdmitted(scheme, request))
        return demand(`${scheme} realm="gate"${scheme === 'Digest' ? ', nonce="n0nce", qop="auth"' : ''}`);
      if (path === '/inner' && scheme === 'Digest') return response.writeHead(401).end();
      if (path === '/inner') return demand('Basic realm="application"');
      if (path === '/to') return response.writeHead(302, { location: query }).end();
      if (path === '/api/cached') response.setHeader('cache-control', 'max-age=600');
      const page = pages(addresses.site, addresses.other)[path] ?? '';
      const isScript = path.endsWith('.js');
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? page : `<!doctype html><body>${SCRIPT}${page}<p>Token: ${token}</p>`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    addresses[name] = `http://${host}:${server.address().port}`;
  }
  return { ...addresses, requests };
}
