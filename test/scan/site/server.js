// Serves the pages beside it. /account needs a sign-in.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { office } from './office.js';

const LOGIN = `<h1>Sign in</h1><form action="/enter"><label>Password <input type="password" name="p"></label><button>Go</button></form>`;
const ACCOUNT = `<h1>Account</h1><a href="/shop">Forget open-sesame</a><button onclick="d.showModal()">Close account</button>
  <dialog id="d"><button>Yes</button></dialog>`;

const BARE = {
  canvas: '<canvas id="game" width="600" height="400"></canvas>',
  closed: `<my-app></my-app><script>customElements.define('my-app', class extends HTMLElement {
    connectedCallback() { this.attachShadow({ mode: 'closed' }).innerHTML = '<button>Go</button>' } })</script>`,
  spinning: '<p>Loading...</p>',
  words: '<p>Back soon.</p>',
  late: `<nav><button>Menu</button></nav><main></main>
    <script>setTimeout(() => (document.querySelector('main').innerHTML = '<button>Save</button>'), 2600)</script>`,
};

export function serve(port) {
  return createServer(async (request, response) => {
    const name = new URL(request.url, 'http://site').pathname.slice(1).replace(/^member\/.*/, 'member');
    const page = (html, status = 200) => response.writeHead(status, { 'content-type': 'text/html' }).end(html);
    const sendTo = (location, headers) => response.writeHead(302, { location, ...headers }).end();
    if (name === 'slow') return setTimeout(() => page(''), 700);
    if (name.startsWith('office/')) return page(office(name.slice(7), /day=2/.test(request.headers.cookie) ? 2 : 1));
    if (Object.hasOwn(BARE, name)) return page(BARE[name]);
    if (name === 'login' || name === '') return page(LOGIN);
    if (name === 'enter') return sendTo('/account', { 'set-cookie': 'in=1' });
    if (name === 'account') return request.headers.cookie ? page(ACCOUNT) : sendTo('/login');
    const html = /^\w+$/.test(name) && (await readFile(new URL(`${name}.html`, import.meta.url)).catch(() => false));
    page(html || '<h1>Not here</h1>', html ? 200 : 404);
  }).listen(port, '127.0.0.1');
}

if (process.env.SCAN_PORT) serve(Number(process.env.SCAN_PORT));
