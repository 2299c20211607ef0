// A link is signed together with the password that it replaces. So it works once, and nothing needs to be stored.
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { setPassword } from './accounts.js';
import { db } from './database.js';
import { sendMail } from './mail.js';
import { Refusal } from './store.js';
import { resetEmail } from './views.js';

const KEY = randomBytes(32);
const LIFETIME = 60 * 60 * 1000;
const SHORTEST_PASSWORD = 8;
const SHOP_URL = process.env.SHOP_URL ?? `http://127.0.0.1:${process.env.PORT ?? 3000}`;

const signature = ({ id, password_hash }, expires) =>
  createHmac('sha256', KEY).update(`${id} ${expires} ${password_hash}`).digest();

const customerBy = (column, value) =>
  db.selectFrom('customers').selectAll().where(column, '=', value).executeTakeFirst();

export async function sendResetLink(email) {
  const customer = await customerBy('email', email);
  if (!customer) return;
  const expires = Date.now() + LIFETIME;
  const link = `${SHOP_URL}/new-password?ticket=${customer.id}-${expires}-${signature(customer, expires).toString('hex')}`;
  await sendMail({ to: customer.email, subject: 'Reset your password', ...resetEmail(customer, link) });
}

export async function resetPassword(ticket, password) {
  const [, id, expires, signed] = /^(\d{1,9})-(\d+)-([\da-f]{64})$/.exec(ticket) ?? [];
  const customer = expires > Date.now() && (await customerBy('id', Number(id)));
  if (!customer || !timingSafeEqual(Buffer.from(signed, 'hex'), signature(customer, expires)))
    throw new Refusal(400, 'This link has expired, or has been used already.');
  if (password.length < SHORTEST_PASSWORD)
    throw new Refusal(400, `A password needs at least ${SHORTEST_PASSWORD} characters.`);
  await setPassword(customer, password);
}
