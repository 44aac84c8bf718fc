import { displayAmount } from '../billing/amounts.js';
import { toDelimited } from '../lib/table.js';
import { slugify } from '../lib/text.js';
import { shopDay } from '../shop/calendar.js';

/**
 * @param {{ id: number, customer: string, placedAt: Date, cents: number, currency: string }[]} orders
 * @param {string} title
 * @returns {{ fileName: string, content: string }}
 */
export function exportOrders(orders, title) {
  const rows = orders
    .toSorted((left, right) => left.placedAt - right.placedAt)
    .map((order) => [order.id, order.customer, shopDay(order.placedAt), displayAmount(order)]);
  return { fileName: `${slugify(title)}.csv`, content: toDelimited([['Order', 'Customer', 'Date', 'Total'], ...rows]) };
}
