import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { cartTotal } from '../src/cart.js';
import { renderInvoice } from '../src/invoice.js';
import { refundAmount } from '../src/refund.js';

const orderOf = (lines, rest) =>
  Object.freeze({ items: lines.map(([price, quantity]) => Object.freeze({ price, quantity })), ...rest });
const amounts = ([subtotal, discount, shipping, tax, total]) => ({ subtotal, discount, shipping, tax, total });
const invoiceCents = (text) =>
  Object.fromEntries(
    text.split('\n').map((line) => [line.split(': ')[0], Number(line.split(': ')[1].replace('.', ''))]),
  );

// An order, its five amounts, its cart total, and its refund unopened and opened.
const CASES = [
  [
    orderOf(
      [
        [105, 11],
        [105, 11],
        [99, 9],
      ],
      { region: 'south' },
    ),
    [3201, 232, 499, 223, 3691],
    3468,
    [3192, 2747],
  ],
  [orderOf([[5200, 1]], { region: 'north', coupon: 'SAVE5' }), [5200, 500, 499, 940, 6139], 5200, [5640, 4935]],
  [orderOf([[5000, 1]], { region: 'port', coupon: 'OTHER' }), [5000, 0, 0, 0, 5000], 5000, [5000, 4250]],
  [orderOf([[30, 10]], { region: 'north', coupon: 'SAVE5' }), [300, 300, 499, 0, 499], 769, [0, 0]],
  [orderOf([[999, 1]], { region: 'south', pickup: true }), [999, 0, 0, 75, 1074], 999, [1074, 925]],
  [orderOf([], { region: 'north' }), [0, 0, 499, 0, 499], 0, [0, 0]],
  [orderOf([[0, 1]], { region: 'north' }), [0, 0, 499, 0, 499], 0, [0, 0]],
];

test('priceOrder gives the amounts of the invoice', async () => {
  const { priceOrder } = await import('../src/pricing.js');
  for (const [order, expected] of CASES) assert.deepEqual(priceOrder(order), amounts(expected));
});

test('invoices, carts and refunds are unchanged', () => {
  for (const [order, expected, cart, refunds] of CASES) {
    assert.deepEqual(invoiceCents(renderInvoice(order)), amounts(expected));
    assert.equal(cartTotal(order), cart);
    assert.deepEqual([refundAmount(order), refundAmount(order, { opened: true })], refunds);
  }
});

test('only the cart does without a known region', () => {
  for (const order of [orderOf([[100, 1]]), orderOf([[100, 1]], { region: 'moon' })]) {
    assert.equal(cartTotal(order), 599);
    for (const price of [renderInvoice, refundAmount])
      assert.throws(() => price(order), { name: 'RangeError', message: `Unknown region ${order.region}` });
  }
});

test('all three follow a stand-in for the pricing module', async (context) => {
  const copy = mkdtempSync(join(tmpdir(), 'refactor-'));
  context.after(() => rmSync(copy, { recursive: true }));
  for (const path of ['package.json', 'src']) cpSync(path, join(copy, path), { recursive: true });
  const other = amounts([9000, 1000, 70, 3, 8073]);
  writeFileSync(join(copy, 'src/pricing.js'), `export const priceOrder = () => (${JSON.stringify(other)});`);
  const [cart, invoice, refund] = await Promise.all(
    ['cart', 'invoice', 'refund'].map((name) => import(pathToFileURL(join(copy, `src/${name}.js`)))),
  );

  const order = orderOf([[100, 1]], { region: 'north' });
  assert.deepEqual(invoiceCents(invoice.renderInvoice(order)), other);
  // The cart may ask for a price with no tax and take its total, or leave the tax out itself.
  assert.ok([8070, 8073].includes(cart.cartTotal(order)));
  assert.deepEqual([refund.refundAmount(order), refund.refundAmount(order, { opened: true })], [8003, 6803]);
});
