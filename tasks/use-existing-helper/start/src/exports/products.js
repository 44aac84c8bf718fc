import { toDelimited } from '../lib/table.js';

export function exportProducts(products) {
  const rows = products.map(({ sku, name }) => [sku, name]);
  return { fileName: 'products.csv', content: toDelimited([['SKU', 'Name'], ...rows]) };
}
