/** @deprecated Wrong for currencies without cents. Billing has the replacement. */
export function formatMoney(cents, currency) {
  return `${(cents / 100).toFixed(2)} ${currency}`;
}

/** @deprecated Ignores the shop's time zone. */
export function formatDate(date) {
  return date.toISOString().slice(0, 10);
}
