import { priceOrder } from './pricing.js';

/** @type {(order: import('./pricing.js').Order) => number} */
export function cartTotal({ items, pickup }) {
  // A cart is priced before the coupon and the region are known, so any region will do.
  const { subtotal, discount, shipping } = priceOrder({ items, pickup, region: 'port' });
  return subtotal === discount ? 0 : subtotal - discount + shipping;
}
