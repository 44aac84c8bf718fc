import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cartTotal } from '../src/cart.js';
import { renderInvoice } from '../src/invoice.js';
import { refundAmount } from '../src/refund.js';

const order = { region: 'north', items: [{ price: 1000, quantity: 2 }] };

test('the cart adds shipping', () => {
  assert.equal(cartTotal(order), 2499);
});

test('the invoice adds tax', () => {
  assert.match(renderInvoice(order), /^total: 28\.99$/m);
});

test('a refund leaves out shipping', () => {
  assert.equal(refundAmount(order), 2400);
});
