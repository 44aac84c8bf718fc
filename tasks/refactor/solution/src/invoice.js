import { priceOrder } from './pricing.js';

/** @type {(order: import('./pricing.js').Order) => string} */
export function renderInvoice(order) {
  return Object.entries(priceOrder(order))
    .map(([label, cents]) => `${label}: ${(cents / 100).toFixed(2)}`)
    .join('\n');
}
