// Each route is given the visit (customer, cart, query and body), and says what to answer.
import { signIn, signOut } from './accounts.js';
import { invoiceFor } from './invoice.js';
import { resetPassword, sendResetLink } from './password-reset.js';
import { cancelOrder, cartOf, changeCart, orderOf, ordersOf, placeOrder, products, Refusal } from './store.js';
import { cartTable, catalogue, forgottenPasswordForm, newPasswordForm, orderList, page, signInForm } from './views.js';

const cookie = (token) => `session=${token}; Path=/; HttpOnly; SameSite=Lax`;

const cartPage = (visit) => page('Your cart', visit, cartTable(visit.cart));
const ordersPage = async (visit) => page('Your orders', visit, orderList(await ordersOf(visit.customer)));
const forgottenPasswordPage = (visit) => page('Forgotten password', visit, forgottenPasswordForm());
const newPasswordPage = (visit) =>
  page('Choose a password', visit, newPasswordForm(visit.body.ticket ?? visit.query.get('ticket')));

/** A form that is refused shows its page again, with the reason. */
const form = (view, next, work) => async (visit) => {
  try {
    await work(visit);
    return { redirect: next };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, html: await view({ ...visit, notice: error.message }) };
  }
};

const order = form(cartPage, '/orders', ({ customer }) => placeOrder(customer));
const change = form(cartPage, '/cart', ({ customer, body }) =>
  changeCart(customer, body.product, () => Number(body.quantity)),
);

export const OPEN = {
  'GET /health': () => ({ json: { ok: true } }),
  'GET /': (visit) => ({ html: page('Catalogue', visit, catalogue()) }),
  'GET /api/products': async ({ query }) => ({ json: { products: await products(query.get('sort')) } }),
  'GET /sign-in': (visit) => ({ html: page('Sign in', visit, signInForm()) }),
  async 'POST /sign-in'(visit) {
    const { email = '', password = '' } = visit.body;
    const token = await signIn(String(email), String(password));
    if (token) return { redirect: '/', cookie: cookie(token) };
    const notice = 'The email or the password is wrong.';
    return { status: 401, html: page('Sign in', { ...visit, notice }, signInForm(email)) };
  },
  'GET /forgotten-password': (visit) => ({ html: forgottenPasswordPage(visit) }),
  async 'POST /forgotten-password'(visit) {
    await sendResetLink(String(visit.body.email));
    return { html: forgottenPasswordPage({ ...visit, notice: 'If we know this address, a link is on its way.' }) };
  },
  'GET /new-password': (visit) => ({ html: newPasswordPage(visit) }),
  'POST /new-password': form(newPasswordPage, '/sign-in', ({ body: { ticket, password = '' } }) =>
    resetPassword(String(ticket), String(password)),
  ),
};

export const FOR_CUSTOMERS = {
  async 'POST /sign-out'({ token }) {
    await signOut(token);
    return { redirect: '/', cookie: `${cookie('')}; Max-Age=0` };
  },
  'GET /cart': (visit) => ({ html: cartPage(visit) }),
  'POST /cart': (visit) => (visit.body.order ? order : change)(visit),
  'GET /orders': async (visit) => ({ html: await ordersPage(visit) }),
  'POST /orders': form(ordersPage, '/orders', ({ customer, body }) => cancelOrder(customer, Number(body.order))),
  async 'GET /invoice'({ customer, query }) {
    const order = await orderOf(customer, Number(query.get('order')));
    return { type: 'application/pdf', saveAs: `invoice-${order.id}.pdf`, body: invoiceFor(order, customer) };
  },
  'GET /api/cart': ({ cart }) => ({ json: cart }),
  async 'POST /api/cart'({ customer, body }) {
    await changeCart(customer, body.product, (held) => held + (body.quantity ?? 1));
    return { status: 201, json: await cartOf(customer) };
  },
  'GET /api/orders': async ({ customer }) => ({ json: { orders: await ordersOf(customer) } }),
  'POST /api/orders': async ({ customer }) => ({ status: 201, json: await placeOrder(customer) }),
};
