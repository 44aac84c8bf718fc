// Wrong: it takes the deprecated helpers and writes its own slug.
import { formatDate, formatMoney } from '../lib/format.js';
import { toDelimited } from '../lib/table.js';

export function exportOrders(orders, title) {
  const rows = orders.map(({ id, customer, placedAt, cents, currency }) => [
    id,
    customer,
    formatDate(placedAt),
    formatMoney(cents, currency),
  ]);
  return {
    fileName: `${title.toLowerCase().replace(/\W+/g, '-')}.csv`,
    content: toDelimited([['Order', 'Customer', 'Date', 'Total'], ...rows]),
  };
}
