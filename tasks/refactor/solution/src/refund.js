import { priceOrder } from './pricing.js';

/** @type {(order: import('./pricing.js').Order, options?: { opened?: boolean }) => number} */
export function refundAmount(order, { opened = false } = {}) {
  const { subtotal, discount, tax } = priceOrder(order);
  const paid = subtotal - discount;
  const restockingFee = opened ? Math.floor(paid * 0.15) : 0;
  return paid + tax - restockingFee;
}
