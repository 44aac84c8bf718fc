/** @typedef {{ items: { price: number, quantity: number }[], region?: string, coupon?: string, pickup?: boolean }} Order */

const TAX_RATES = { north: 0.2, south: 0.075, port: 0 };
const BULK_QUANTITY = 10;
const COUPON = { code: 'SAVE5', value: 500 };
const SHIPPING = { fee: 499, freeFrom: 5000 };

/**
 * @param {Order} order
 * @returns {{ subtotal: number, discount: number, shipping: number, tax: number, total: number }}
 */
export function priceOrder({ items, region, coupon, pickup }) {
  if (!Object.hasOwn(TAX_RATES, region)) throw new RangeError(`Unknown region ${region}`);
  const subtotal = items.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  const bulk = items.reduce((sum, item) => sum + bulkDiscount(item), 0);
  const discount = coupon === COUPON.code ? Math.min(subtotal, bulk + COUPON.value) : bulk;
  const goods = subtotal - discount;
  const shipping = pickup || goods >= SHIPPING.freeFrom ? 0 : SHIPPING.fee;
  const tax = Math.round(goods * TAX_RATES[region]);
  return { subtotal, discount, shipping, tax, total: goods + shipping + tax };
}

function bulkDiscount({ price, quantity }) {
  return quantity >= BULK_QUANTITY ? Math.round((price * quantity) / 10) : 0;
}
