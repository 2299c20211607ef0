// The application under test in this folder's tests. It notes each request in requests.log.
import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const { PORT, DB, WORKER } = process.env;
const database = DB && new (await import('libsql')).default(DB, { timeout: 30_000 });
const escape = (words) => words.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const home = (cookies) => `<!doctype html><title>Home</title><h1>Welcome</h1><p id="cookies">${escape(cookies)}</p>
  <input id="town" role="combobox" autocomplete="new-password"><input id="shown" autocomplete="new-password">
  <form action="/"><input id="name"><input id="code" name="code" type="password"><button id="send">Send</button></form>
  <p id="echo"></p><ul id="fruit"><li>Fig</li></ul><button id="spin" onclick="for (;;);">Spin</button>
  <button id="save" onclick="fetch('/api/slow-notes', { method: 'POST' }); fetch('/never', { method: 'POST' });
    fetch('/api/echo').then(() => (echo.textContent = 'saving'))">Save</button>
  <button id="ask" onclick="confirm('Sure?')">Ask</button>
  <button id="add" onclick="fruit.insertAdjacentHTML('beforeend', '<li>Kiwi</li>')">Add</button>
  <script>if (location.hash) fetch('/stock').then(() => add.click());
  code.onchange = () => console.error((echo.textContent = 'typed ' + code.value))</script>`;

let restock;
const restocked = new Promise((resolve) => (restock = () => resolve({ body: '{}' })));

function route({ pathname, searchParams }, request, body) {
  const cookies = request.headers.cookie ?? 'none';
  switch (pathname) {
    case '/':
      return { body: home(cookies) };
    case '/broken':
      return {
        body: '<h1>Broken</h1><script src="/missing.js"></script><script>console.error("Out of cheese"); missing()</script>',
      };
    case '/set':
      return { status: 303, headers: { 'set-cookie': searchParams.getAll('cookie'), location: '/api/echo' } };
    case '/redirect':
      return {
        status: Number(searchParams.get('status')),
        headers: { location: searchParams.get('to') ?? request.url },
      };
    case '/api/echo': {
      const { method, headers } = request;
      return {
        body: `{"sent":${body || null},${JSON.stringify({ method, cookies, headers, worker: WORKER }).slice(1)}`,
      };
    }
    case '/api/notes':
      database.prepare('insert into notes (text) values (?)').run('from the app');
      return { status: 201, body: '{}' };
    case '/api/slow-notes':
      return setTimeout(500).then(() => route({ pathname: '/api/notes' }, request));
    // A page that waits at /stock changes, with no action on it, when the test asks for /restock.
    case '/stock':
      return restocked;
    case '/restock':
      restock();
      return restocked;
    case '/never':
      return undefined;
    default:
      return { status: 404, body: 'Nothing here' };
  }
}

createServer(async (request, response) => {
  const answer = await route(new URL(request.url, 'http://app'), request, await text(request));
  appendFileSync('requests.log', `${process.pid} ${request.method} ${request.url}\n`);
  if (!answer) return;
  const type = answer.body?.startsWith('{') ? 'application/json' : 'text/html; charset=utf-8';
  response.writeHead(answer.status ?? 200, { 'content-type': type, ...answer.headers }).end(answer.body);
}).listen(Number(PORT), '127.0.0.1', () => console.log('listening'));
