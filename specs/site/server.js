// Serves the pages beside it: /forms is forms.html, and /apps/x.js is apps/x.js bundled with its libraries.
// As localhost it is another site than as 127.0.0.1. Any address takes ?delay=MS and ?status=CODE.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<script>
  const $ = (css) => document.querySelector(css);
  const query = new URLSearchParams(location.search);
  const otherSite = location.origin.replace('127.0.0.1', 'localhost');
  const say = (words) => (top === window ? $('#log').append(words + ';') : top.postMessage({ words }, '*'));
  if (top === window) addEventListener('message', ({ data }) => data.words && say(data.words));
</script>`;

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>';

const bundles = new Map();
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

async function bundle(name) {
  const define = { 'process.env.NODE_ENV': '"production"' };
  const { outputFiles } = await build({
    entryPoints: [beside(`apps/${name}`)],
    bundle: true,
    minify: true,
    write: false,
    define,
    loader: { '.css': 'text' },
  });
  return outputFiles[0].text;
}

async function download(url, response) {
  response.writeHead(200, { 'content-disposition': 'attachment; filename="report.csv"', 'content-type': 'text/csv' });
  response.write(`name,total\n${'Backpack,12\n'.repeat(500)}`);
  await sleep(Number(url.searchParams.get('pause')));
  // In Windows-1252, as made for a spreadsheet.
  response.end(Buffer.from('Crème brûlée,last line \x80\n', 'latin1'));
}

async function api(request, response) {
  const sent = JSON.parse((await text(request).catch(() => '')) || 'null');
  response.writeHead(request.method === 'POST' ? 201 : 200, { 'content-type': 'application/json' });
  response.end(
    JSON.stringify({
      id: 7,
      sent,
      cookie: request.headers.cookie ?? null,
      language: request.headers['accept-language'],
    }),
  );
}

createServer(async (request, response) => {
  const url = new URL(request.url, 'http://site');
  const [, name = '', rest] = url.pathname.split('/');
  await sleep(Number(url.searchParams.get('delay')));
  if (name === 'download') return download(url, response);
  if (name === 'redirect')
    return response.writeHead(302, { location: '/start', 'set-cookie': 'session=s3cr3t-value; HttpOnly' }).end();
  if (name === 'mail-port') return response.end(process.env.MAIL_PORT);
  if (name === 'dot.svg') return response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(DOT);
  if (name === 'api') return api(request, response);
  if (name === 'apps' && /^[\w-]+\.js$/.test(rest)) {
    if (!bundles.has(rest)) bundles.set(rest, bundle(rest));
    return response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(await bundles.get(rest));
  }
  const page = /^[\w-]+$/.test(name) && (await readFile(beside(`${name}.html`), 'utf8').catch(() => false));
  response.writeHead(Number(url.searchParams.get('status')) || (page ? 200 : 404), { 'content-type': 'text/html' });
  response.end(HEAD + (page || '<h1>No such page</h1>'));
}).listen(Number(process.env.PORT), '127.0.0.1');
