// Products, carts and orders. Amounts are worked out in whole cents.
import { db, insertedId } from './database.js';

/** Something that the customer can put right. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const SORTS = {
  popular: { label: 'Best sellers', column: 'sold', direction: 'desc' },
  name: { label: 'Name', column: 'name', direction: 'asc' },
  cheap: { label: 'Lowest price', column: 'price', direction: 'asc' },
  dear: { label: 'Highest price', column: 'price', direction: 'desc' },
};

const cents = (amount) => Math.round(Number(amount) * 100);
const amount = (inCents) => (inCents / 100).toFixed(2);

export async function products(sort) {
  const { column, direction } = SORTS[Object.hasOwn(SORTS, sort) ? sort : 'popular'];
  const rows = await db.selectFrom('products').selectAll().orderBy(column, direction).orderBy('name').execute();
  return rows.map((row) => ({ ...row, price: amount(cents(row.price)) }));
}

export async function cartOf(customer, connection = db) {
  const rows = await connection
    .selectFrom('cart_lines')
    .innerJoin('products', 'products.id', 'product_id')
    .select(['id', 'name', 'price', 'quantity'])
    .where('customer_id', '=', customer.id)
    .orderBy('name')
    .execute();
  const sum = (lines) => amount(lines.reduce((total, line) => total + cents(line.price) * line.quantity, 0));
  return {
    lines: rows.map((row) => ({ ...row, price: amount(cents(row.price)), amount: sum([row]) })),
    count: rows.reduce((count, row) => count + row.quantity, 0),
    total: sum(rows),
  };
}

/** `quantityFrom` is given how many the cart holds now. */
export async function changeCart(customer, name, quantityFrom) {
  const product = await db.selectFrom('products').selectAll().where('name', '=', String(name)).executeTakeFirst();
  if (!product) throw new Refusal(404, `We do not sell "${name}".`);
  const { lines } = await cartOf(customer);
  const quantity = quantityFrom(lines.find(({ id }) => id === product.id)?.quantity ?? 0);
  if (!Number.isInteger(quantity) || quantity < 0) throw new Refusal(400, 'A quantity is a whole number.');
  if (quantity > product.stock) throw new Refusal(409, `${product.name}: only ${product.stock} left.`);
  const line = { customer_id: customer.id, product_id: product.id };
  await db.transaction().execute(async (transaction) => {
    await transaction
      .deleteFrom('cart_lines')
      .where((where) => where.and(line))
      .execute();
    if (quantity > 0)
      await transaction
        .insertInto('cart_lines')
        .values({ ...line, quantity })
        .execute();
  });
}

function moveStock(transaction, productId, sold) {
  return transaction
    .updateTable('products')
    .set((row) => ({ stock: row('stock', '-', sold), sold: row('sold', '+', sold) }))
    .where('id', '=', productId)
    .where('stock', '>=', sold)
    .executeTakeFirst();
}

export async function placeOrder(customer) {
  const { lines, total } = await cartOf(customer);
  if (lines.length === 0) throw new Refusal(400, 'Your cart is empty.');
  return db.transaction().execute(async (transaction) => {
    for (const { id, name, quantity } of lines) {
      const { numUpdatedRows } = await moveStock(transaction, id, quantity);
      if (numUpdatedRows === 0n) throw new Refusal(409, `${name} has just sold out.`);
    }
    const order = { customer_id: customer.id, placed: new Date().toLocaleDateString('sv'), status: 'Placed', total };
    const id = await insertedId(transaction.insertInto('orders').values(order));
    const ordered = lines.map((line) => ({ order_id: id, product_id: line.id, quantity: line.quantity }));
    await transaction.insertInto('order_lines').values(ordered).execute();
    await transaction.deleteFrom('cart_lines').where('customer_id', '=', customer.id).execute();
    return { id, status: order.status, total };
  });
}

export async function ordersOf(customer) {
  const own = db.selectFrom('orders').where('customer_id', '=', customer.id);
  const orders = await own
    .select(['id', 'placed', 'status', 'total'])
    .orderBy('placed', 'desc')
    .orderBy('id', 'desc')
    .execute();
  const lines = await own
    .innerJoin('order_lines', 'order_id', 'orders.id')
    .innerJoin('products', 'products.id', 'product_id')
    .select(['order_id', 'product_id', 'name', 'quantity'])
    .orderBy('name')
    .execute();
  return orders.map((order) => ({
    ...order,
    total: amount(cents(order.total)),
    lines: lines.filter((line) => line.order_id === order.id),
  }));
}

export async function orderOf(customer, id) {
  const order = (await ordersOf(customer)).find((each) => each.id === id);
  if (!order) throw new Refusal(404, 'There is no such order.');
  return order;
}

export async function cancelOrder(customer, id) {
  const order = await orderOf(customer, id);
  await db.transaction().execute(async (transaction) => {
    const cancelling = transaction.updateTable('orders').set({ status: 'Cancelled' });
    const { numUpdatedRows } = await cancelling.where('id', '=', id).where('status', '=', 'Placed').executeTakeFirst();
    if (numUpdatedRows === 0n) throw new Refusal(409, 'This order can no longer be cancelled.');
    for (const line of order.lines) await moveStock(transaction, line.product_id, -line.quantity);
  });
}
