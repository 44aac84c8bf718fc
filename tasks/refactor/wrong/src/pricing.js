// Wrong: the new module reads the invoice back, and all three copies of the rules remain.
import { renderInvoice } from './invoice.js';

export function priceOrder(order) {
  const lines = renderInvoice(order)
    .split('\n')
    .map((line) => line.split(': '));
  return Object.fromEntries(lines.map(([label, amount]) => [label, Math.round(amount * 100)]));
}
