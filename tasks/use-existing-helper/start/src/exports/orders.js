export function exportOrders() {
  throw new Error('Not implemented');
}
