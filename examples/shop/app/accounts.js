import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { db } from './database.js';

/** A hash is `salt:key`, both in hexadecimal. */
async function passwordFits(password, hash) {
  const [salt, key] = hash.split(':').map((part) => Buffer.from(part, 'hex'));
  return timingSafeEqual(key, await promisify(scrypt)(password, salt, key.length));
}

/** Also signs the customer out everywhere. */
export async function setPassword({ id }, password) {
  const salt = randomBytes(8);
  const key = await promisify(scrypt)(password, salt, 24);
  const hash = `${salt.toString('hex')}:${key.toString('hex')}`;
  await db.updateTable('customers').set({ password_hash: hash }).where('id', '=', id).execute();
  await db.deleteFrom('sessions').where('customer_id', '=', id).execute();
}

/** Gives a session's token, or nothing if the details are wrong. */
export async function signIn(email, password) {
  const customer = await db.selectFrom('customers').selectAll().where('email', '=', email).executeTakeFirst();
  if (!customer || !(await passwordFits(password, customer.password_hash))) return undefined;
  const token = randomBytes(24).toString('hex');
  await db.insertInto('sessions').values({ token, customer_id: customer.id }).execute();
  return token;
}

export function signOut(token) {
  return db.deleteFrom('sessions').where('token', '=', token).execute();
}

export function customerWith(token) {
  return db
    .selectFrom('sessions')
    .innerJoin('customers', 'customers.id', 'sessions.customer_id')
    .select(['customers.id', 'customers.name'])
    .where('token', '=', token)
    .executeTakeFirst();
}
