// test/delays/faults.feature as it is usually written for Playwright Test: locators and web-first assertions.
import { expect, test } from '@playwright/test';
import Database from 'libsql';

const database = new Database(process.env.BENCH_DATABASE, { timeout: 30_000 });
const rows = (sql, ...values) => database.prepare(sql).raw().all(values);
const product = (page, name) => page.locator('#products li').filter({ hasText: name });
const add = (page, name) => product(page, name).getByRole('button', { name: 'Add to cart' }).click();

async function submitSignIn(page, { email }, password) {
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

async function signIn(page, customer) {
  await submitSignIn(page, customer, 'correct horse');
  await expect(page).toHaveURL('/');
}

async function sortByPrice(page) {
  await page.goto('/');
  await expect(page.getByText('Loading…')).toBeHidden();
  await page.getByLabel('Sort by').selectOption('Lowest price');
}

const SCENARIOS = {
  async 'late-error'(page, customer) {
    await signIn(page, customer);
    await add(page, 'Tent');
    await expect(page.locator('body')).not.toContainText('could not');
  },
  async 'save-fails'(page, customer) {
    await signIn(page, customer);
    await add(page, 'Tent');
    await expect(page.getByRole('status')).not.toContainText('wrong');
  },
  async 'added-twice'(page, customer) {
    await signIn(page, customer);
    await add(page, 'Compass');
    await expect.poll(() => rows('select quantity from cart_lines where customer_id = ?', customer.id)).toEqual([[1]]);
  },
  async 'signed-out'(page, customer) {
    await signIn(page, customer);
    await add(page, 'Tent');
    await expect(page).not.toHaveURL(/sign-in/);
  },
  async 'wrong-password-in'(page, customer) {
    await submitSignIn(page, customer, 'incorrect donkey');
    await expect(page).toHaveURL('/sign-in');
  },
  async 'session-for-wrong-password'(page, customer) {
    await submitSignIn(page, customer, 'incorrect donkey');
    await expect(page).toHaveURL('/sign-in');
    await expect.poll(() => rows('select token from sessions where customer_id = ?', customer.id)).toEqual([]);
  },
  async 'sorting-writes'(page) {
    const before = rows('select * from products');
    await sortByPrice(page);
    await expect.poll(() => rows('select * from products')).toEqual(before);
  },
  async 'sorting-loses-a-product'(page) {
    await sortByPrice(page);
    await expect(page.locator('#products li')).toHaveCount(8);
  },
  async 'sorting-changes-a-price'(page) {
    await sortByPrice(page);
    await expect(product(page, 'Tent').locator('.price')).toHaveText('$289.00');
  },
  async 'sorting-shows-a-draft'(page) {
    await sortByPrice(page);
    await expect(product(page, 'Prototype')).toHaveCount(0);
  },
  async 'remove-refused'(page, customer) {
    await signIn(page, customer);
    await add(page, 'Compass');
    await expect(page.getByRole('status')).toHaveText('Compass is in your cart.');
    await page.getByTestId('cart').click();
    const line = page.getByRole('row', { name: 'Compass' });
    await line.getByRole('button', { name: 'Remove' }).click();
    await expect(line).toHaveCount(0);
  },
};

// Nothing rolls back here, so the healthy shop comes first, and each test has a customer of its own.
for (const shop of ['healthy', 'faulty']) {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    test(`${shop} ${name}`, async ({ page }) => {
      const email = `${shop}-${name}@example.test`;
      const insert = "insert into customers (name, email, password_hash) values ('Alice', ?, ?) returning id";
      const [[id]] = rows(insert, email, process.env.BENCH_PASSWORD_HASH);
      if (shop === 'faulty') await page.goto(`/fault/${name}`);
      await scenario(page, { id, email });
    });
  }
}
