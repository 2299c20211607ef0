// Faults to plant in a copy of the shop. A visit to /fault/NAME turns one on for that browser.
import { db } from './database.js';

/** The copy sends its forms by script, as most applications now do. With forms alone, no tool would go wrong. */
function sendFormsByScript() {
  addEventListener('submit', async (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const body = new URLSearchParams(new FormData(event.target, event.submitter));
    const { action } = event.target;
    document.querySelector('tbody')?.replaceChildren();
    const response = await fetch(action, { method: 'POST', body });
    if (response.url !== location.href) return location.assign(response.url);
    document.body = new DOMParser().parseFromString(await response.text(), 'text/html').body;
  });
}

function complainLater() {
  document.querySelector('#products')?.addEventListener('click', () =>
    setTimeout(async () => {
      await fetch('/api/cart');
      document.querySelector('main').append('Your cart could not be synchronised.');
    }, 300),
  );
}

function addTwice() {
  document.querySelector('#products')?.addEventListener('click', ({ target }) => {
    const body = JSON.stringify({ product: target.closest('li').querySelector('h2').textContent });
    setTimeout(
      () => fetch('/api/cart', { method: 'POST', headers: { 'content-type': 'application/json' }, body }),
      900,
    );
  });
}

const isAdding = (route) => route === 'POST /api/cart';
const whenSorted =
  (change) =>
  async ({ url, next }) => {
    const result = await next();
    if (url.searchParams.get('sort') === 'cheap') await change(result.json.products);
    return result;
  };

/** `serve` answers in the shop's place, and may call `next`. `script` runs in every page. */
const FAULTS = {
  'late-error': { script: complainLater },
  'save-fails': {
    serve: ({ route, next }) => (isAdding(route) ? { status: 500, json: { error: 'Something went wrong.' } } : next()),
  },
  'added-twice': { script: addTwice },
  'signed-out': { serve: ({ route, next }) => (isAdding(route) ? { status: 401, json: {} } : next()) },
  'wrong-password-in': {
    serve: ({ route, next }) => (route === 'POST /sign-in' ? { redirect: '/' } : next()),
  },
  'session-for-wrong-password': {
    async serve({ route, next }) {
      const { id } = await db.selectFrom('customers').select('id').orderBy('id', 'desc').executeTakeFirstOrThrow();
      if (route === 'POST /sign-in')
        await db
          .insertInto('sessions')
          .values({ token: `stray${id}`, customer_id: id })
          .execute();
      return next();
    },
  },
  'sorting-writes': {
    serve: whenSorted(() => db.updateTable('products').set({ sold: 0 }).where('name', '=', 'Water bottle').execute()),
  },
  'sorting-loses-a-product': { serve: whenSorted((products) => products.pop()) },
  'sorting-changes-a-price': { serve: whenSorted((products) => (products.at(-1).price = '2890.00')) },
  'sorting-shows-a-draft': { serve: whenSorted((products) => products.push({ ...products[0], name: 'Prototype' })) },
  'remove-refused': { serve: ({ route, next }) => (route === 'POST /cart' ? { redirect: '/cart' } : next()) },
};

export async function withFault(request, url, answer) {
  const [, chosen] = /^\/fault\/([\w-]+)$/.exec(url.pathname) ?? [];
  if (chosen) return { html: 'Planted', cookie: `fault=${chosen}; Path=/` };
  const { serve, script } = FAULTS[/\bfault=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1]] ?? {};
  const next = () => answer(request, url);
  const result = await (serve?.({ route: `${request.method} ${url.pathname}`, url, next }) ?? next());
  const scripts = [sendFormsByScript, script].filter(Boolean).map((each) => `<script>(${each})()</script>`);
  return result.html
    ? { ...result, html: String(result.html).replace('</body>', () => `${scripts.join('')}</body>`) }
    : result;
}
