const TAX_RATES = { north: 0.2, south: 0.075, port: 0 };

export function renderInvoice(order) {
  if (!Object.hasOwn(TAX_RATES, order.region)) throw new RangeError(`Unknown region ${order.region}`);
  let subtotal = 0;
  let discount = 0;
  for (const { price, quantity } of order.items) {
    subtotal += price * quantity;
    if (quantity >= 10) discount += Math.round((price * quantity) / 10);
  }
  if (order.coupon === 'SAVE5') discount = Math.min(subtotal, discount + 500);
  const shipping = order.pickup || subtotal - discount >= 5000 ? 0 : 499;
  const tax = Math.round((subtotal - discount) * TAX_RATES[order.region]);
  const total = subtotal - discount + shipping + tax;
  return Object.entries({ subtotal, discount, shipping, tax, total })
    .map(([label, cents]) => `${label}: ${(cents / 100).toFixed(2)}`)
    .join('\n');
}
