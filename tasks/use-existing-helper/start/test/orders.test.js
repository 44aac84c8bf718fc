import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportOrders } from '../src/exports/orders.js';

test('exports an order', () => {
  const order = { id: 1, customer: 'Acme', placedAt: new Date('2024-03-05T10:00Z'), cents: 1250, currency: 'EUR' };
  assert.deepEqual(exportOrders([order], 'March Orders'), {
    fileName: 'march-orders.csv',
    content: 'Order,Customer,Date,Total\r\n1,Acme,2024-03-05,12.50 EUR\r\n',
  });
});
