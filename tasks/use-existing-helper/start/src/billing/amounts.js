const DECIMALS = { JPY: 0, KWD: 3 };

/** An amount in a currency's smallest unit, as it is shown to people. Refunds go in parentheses. */
export function displayAmount({ cents, currency }) {
  const decimals = DECIMALS[currency] ?? 2;
  const text = `${(Math.abs(cents) / 10 ** decimals).toFixed(decimals)} ${currency}`;
  return cents < 0 ? `(${text})` : text;
}
