// Pages that are hard to picture. Each shows the price in PRICE once, in a place that is easy to miss.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const { PORT, PRICE = '19.99' } = process.env;
const gap = (height) => `<div style="height: ${height}px; background: linear-gradient(#fff, #cde)"></div>`;
const onceSeen = (action) =>
  `<script>new IntersectionObserver(([e]) => e.isIntersecting && ${action}).observe(document.querySelector('#late'))</script>`;
const SPIN = `@keyframes spin { to { rotate: 1turn } } i { display: inline-block; animation: spin 1s infinite }`;

const PAGES = {
  plain: `<section>Price ${PRICE}</section>`,
  faint: `<p style="font-size: 9px; color: #eee">${PRICE}</p>`,
  shop: `<style>${SPIN} header { position: fixed; top: 0; background: #fff }</style><header>Shop</header>${gap(40)}
    <input autofocus value="Tea"><i>Loading</i>${gap(600)}<img loading="lazy" src="/price.svg"><p>${PRICE}</p>`,
  'under-a-bar': `${gap(470)}${PRICE}${gap(500)}<div style="position: fixed; inset: auto 0 0; height: 60px; background: tan">Cookies</div>`,
  'under-a-sticky-heading': `<section><h1 style="position: sticky; top: 0; margin: 0; height: 80px; background: tan">Terms</h1>${gap(430)}${PRICE}${gap(900)}</section>`,
  'in-a-pane': `<main style="position: fixed; inset: 50px 0; overflow: auto">${gap(300)}<section>${gap(900)}${PRICE}</section></main>`,
  'in-a-frame': `${gap(600)}<iframe src="/framed" style="padding: 3px"></iframe>`,
  framed: `<style>${SPIN}</style>${gap(100)}<section><i>Loading</i>${gap(300)}${PRICE}</section>`,
  'right-to-left': `<html dir="rtl"><div style="width: 900px; text-align: left">${PRICE}</div>`,
  'fading-in': `${gap(1100)}<p id="late" style="opacity: 0; transition: 30s">${PRICE}</p>${onceSeen('(late.style.opacity = 1)')}`,
  'fetched-on-scrolling': `${gap(1100)}<p id="late">…</p>${onceSeen(`(window.asked ??= fetch('/price').then((r) => r.text()).then((t) => (late.textContent = t)))`)}`,
  'lazy-image': `${gap(1100)}<img loading="lazy" width="60" height="20" src="/price.svg">`,
  'background-image': `<div style="height: 20px; background: url(/price.svg) no-repeat"></div>`,
  'slow-font': `<style>@font-face { font-family: Slow; src: url(/slow.woff); font-display: block }</style><p style="font-family: Slow, serif">${PRICE}</p>`,
  'drawn-on-scrolling': `${gap(1500)}<div style="content-visibility: auto; contain-intrinsic-size: 20px">${gap(200)}${PRICE}</div>`,
  'fixed-background': `<div style="position: fixed; inset: 0; z-index: -1; background: #000"></div><p style="margin-top: 900px; color: #fff">${PRICE}</p>`,
  'in-a-dialog': `${gap(900)}<dialog>${PRICE}</dialog><script>document.querySelector('dialog').showModal()</script>`,
  'in-a-sandbox': `<iframe sandbox srcdoc="${PRICE}"></iframe><iframe sandbox="allow-same-origin" srcdoc="Mail"></iframe>`,
  'beside-a-refused-frame': `${PRICE}<iframe src="/refused"></iframe>`,
  strict: `<link rel="stylesheet" href="/strict.css"><i>Loading</i><div id="host"></div>${PRICE}<script src="/strict.js"></script>`,
  endless: `${gap(9000)}<script>onscroll = () => document.body.insertAdjacentHTML('beforeend', '${gap(9000)}')</script>`,
  unfinished: `<section><img width="9" height="9"></section><script>onload = () => (document.images[0].src = '/never')</script>`,
};

const FILES = {
  price: ['text/plain', PRICE],
  'price.svg': [
    'image/svg+xml',
    `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"><text y="15">${PRICE}</text></svg>`,
  ],
  'slow.woff': ['font/woff', ''],
  'strict.css': ['text/css', SPIN],
  'strict.js': [
    'text/javascript',
    `host.attachShadow({ mode: 'open' }).innerHTML = '<link rel="stylesheet" href="/strict.css"><i>Wait</i><input>';
    host.shadowRoot.querySelector('input').focus();`,
  ],
};

createServer(async (request, response) => {
  const name = request.url.slice(1);
  if (name === 'never') return;
  if (name === 'refused')
    return response.writeHead(200, { 'x-frame-options': 'deny', 'content-type': 'text/html' }).end('No');
  if (/^(price|slow)/.test(name)) await sleep(request.headers.referer?.endsWith('/shop') ? Math.random() * 200 : 1200);
  const [type, body] = FILES[name] ?? ['text/html; charset=utf-8', `<!doctype html>${PAGES[name] ?? ''}`];
  const policy = name === 'strict' && { 'content-security-policy': "default-src 'self'" };
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store', ...policy }).end(body);
}).listen(Number(PORT), '127.0.0.1');
