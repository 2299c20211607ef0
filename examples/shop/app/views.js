import { SORTS } from './store.js';

class Markup extends String {}

/** Escapes whatever is put in, unless it is markup itself. */
function html(parts, ...values) {
  const safe = (value) => {
    if (Array.isArray(value)) return value.map(safe).join('');
    return value instanceof Markup
      ? value
      : String(value ?? '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  };
  return new Markup(String.raw({ raw: parts }, ...values.map(safe)));
}

const money = (amount) => `$${amount}`;

function account({ customer, cart }) {
  if (!customer) return html`<a href="/sign-in">Sign in</a>`;
  return html`<a href="/orders">Orders</a>
    <a href="/cart" data-testid="cart">Cart <span class="count">${cart.count}</span></a>
    <span class="customer">${customer.name}</span>
    <form method="post" action="/sign-out"><button class="plain">Sign out</button></form>`;
}

export function page(title, visit, content) {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Trailhead</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <header>
          <a class="brand" href="/">▲ Trailhead</a>
          <nav><a href="/">Catalogue</a>${account(visit)}</nav>
        </header>
        <main>
          <h1>${title}</h1>
          <p class="notice" role="status">${visit.notice}</p>
          ${content}
        </main>
      </body>
    </html>`;
}

export function signInForm(email) {
  return html`<form class="panel narrow" method="post" action="/sign-in">
    <label for="email">Email</label>
    <input id="email" name="email" type="email" value="${email}" required />
    <label for="password">Password</label>
    <input id="password" name="password" type="password" required />
    <button>Sign in</button>
    <a href="/forgotten-password">Forgotten your password?</a>
  </form>`;
}

export function forgottenPasswordForm() {
  return html`<form class="panel narrow" method="post" action="/forgotten-password">
    <label for="email">Email</label>
    <input id="email" name="email" type="email" required />
    <button>Send me a link</button>
  </form>`;
}

export function newPasswordForm(ticket) {
  return html`<form class="panel narrow" method="post" action="/new-password">
    <input type="hidden" name="ticket" value="${ticket}" />
    <label for="password">New password</label>
    <input id="password" name="password" type="password" required />
    <button>Save</button>
  </form>`;
}

export function resetEmail({ name }, link) {
  return {
    text: `Hello ${name},\n\nChoose a new password here:\n${link}\n\nThe link works once, within an hour.`,
    html: html`<p>Hello ${name},</p>
      <p><a href="${link}">Choose a new password</a></p>
      <p>The link works once, within an hour.</p>`,
  };
}

/** The script fills it, and redraws it as other people buy. */
export function catalogue() {
  return html`<p class="tools">
      <label for="sort">Sort by</label>
      <select id="sort">
        ${Object.entries(SORTS).map(([value, { label }]) => html`<option value="${value}">${label}</option>`)}
      </select>
    </p>
    <p class="loading">Loading…</p>
    <ul id="products"></ul>
    <template>
      <li class="panel">
        <div class="picture" aria-hidden="true"></div>
        <h2></h2>
        <p class="description"></p>
        <p class="facts"><strong class="price"></strong><span class="stock"></span></p>
        <button>Add to cart</button>
      </li>
    </template>
    <script type="module" src="/catalogue.js"></script>`;
}

function cartLine({ name, price, quantity, amount }) {
  const product = html`<input type="hidden" name="product" value="${name}" />`;
  return html`<tr>
    <td>${name}</td>
    <td>${money(price)}</td>
    <td>
      <form method="post" action="/cart">
        ${product}
        <input name="quantity" type="number" min="0" value="${quantity}" aria-label="Quantity" />
        <button class="plain">Update</button>
      </form>
    </td>
    <td>${money(amount)}</td>
    <td>
      <form method="post" action="/cart">
        ${product}<button class="plain" name="quantity" value="0">Remove</button>
      </form>
    </td>
  </tr>`;
}

export function cartTable({ lines, total }) {
  return html`<div class="panel">
    <table id="lines">
      <thead>
        <tr>
          <th>Product</th>
          <th>Price</th>
          <th>Quantity</th>
          <th>Amount</th>
          <th></th>
        </tr>
      </thead>
      <tbody>
        ${lines.map(cartLine)}
      </tbody>
    </table>
    <form class="facts" method="post" action="/cart">
      <span>Total <strong data-testid="total">${money(total)}</strong></span>
      <button name="order" value="yes" ${lines.length === 0 ? 'disabled' : ''}>Place order</button>
    </form>
  </div>`;
}

function orderCard({ id, placed, status, total, lines }) {
  const cancel = html`<form method="post" action="/orders" onsubmit="return confirm('Cancel this order?')">
    <button class="plain" name="order" value="${id}">Cancel order</button>
  </form>`;
  return html`<article class="panel order" data-number="${id}">
    <div class="facts">
      <h2>Order ${id}</h2>
      <time>${placed}</time>
      <span class="status">${status}</span>
    </div>
    <ul>
      ${lines.map(({ name, quantity }) => html`<li><span class="quantity">${quantity}</span> × <span class="name">${name}</span></li>`)}
    </ul>
    <div class="facts">
      <strong class="total">${money(total)}</strong>
      ${status === 'Cancelled' ? '' : html`<a href="/invoice?order=${id}">Invoice</a>`}
      ${status === 'Placed' ? cancel : ''}
    </div>
  </article>`;
}

export function orderList(orders) {
  const spent = orders.reduce((sum, { status, total }) => sum + (status === 'Cancelled' ? 0 : Number(total)), 0);
  return html`<p class="tools">Spent so far: <strong data-testid="spent">${money(spent.toFixed(2))}</strong></p>
    <div id="orders">${orders.map(orderCard)}</div>`;
}
