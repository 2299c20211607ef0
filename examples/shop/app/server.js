// Trailhead: a small shop to try spec-run on.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { customerWith } from './accounts.js';
import { FOR_CUSTOMERS, OPEN } from './routes.js';
import { cartOf, Refusal } from './store.js';
import { page } from './views.js';

const FILES = { '/style.css': 'text/css', '/catalogue.js': 'text/javascript' };

async function bodyOf(request) {
  const body = await text(request);
  if (!request.headers['content-type']?.includes('json')) return Object.fromEntries(new URLSearchParams(body));
  try {
    return JSON.parse(body) ?? {};
  } catch {
    throw new Refusal(400, 'The body is not JSON.');
  }
}

async function answer(request, { pathname, searchParams }) {
  if (FILES[pathname])
    return { type: FILES[pathname], body: readFileSync(new URL(`public${pathname}`, import.meta.url)) };
  const route = `${request.method} ${pathname}`;
  const token = /\bsession=(\w+)/.exec(request.headers.cookie ?? '')?.[1];
  const customer = token && (await customerWith(token));
  const visit = {
    token,
    customer,
    cart: customer && (await cartOf(customer)),
    query: searchParams,
    body: await bodyOf(request),
  };
  if (OPEN[route]) return OPEN[route](visit);
  if (!FOR_CUSTOMERS[route]) throw new Refusal(404, 'There is no such page.');
  if (customer) return FOR_CUSTOMERS[route](visit);
  if (pathname.startsWith('/api/')) throw new Refusal(401, 'Sign in first.');
  return { redirect: '/sign-in' };
}

function failure(error, { pathname }) {
  if (!(error instanceof Refusal)) console.error(error);
  const { status, message } = error instanceof Refusal ? error : { status: 500, message: 'Something went wrong.' };
  return pathname.startsWith('/api/')
    ? { status, json: { error: message } }
    : { status, html: page('Sorry', { notice: message }) };
}

const server = createServer(async (request, response) => {
  const url = new URL(request.url, 'http://localhost');
  const {
    status = 200,
    redirect,
    cookie,
    json,
    html,
    type,
    saveAs,
    body,
  } = await answer(request, url).catch((error) => failure(error, url));
  if (cookie) response.setHeader('set-cookie', cookie);
  if (redirect) return response.writeHead(303, { location: redirect }).end();
  if (saveAs) response.setHeader('content-disposition', `attachment; filename="${saveAs}"`);
  const mediaType = type ?? (json ? 'application/json' : 'text/html');
  response.writeHead(status, { 'content-type': saveAs ? mediaType : `${mediaType}; charset=utf-8` });
  response.end(body ?? (json ? JSON.stringify(json) : String(html)));
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`The shop is open at http://127.0.0.1:${server.address().port}`);
});
