const SHOP_UTC_OFFSET_HOURS = 9;

/** The day on which a moment falls in the shop's time zone. */
export function shopDay(date) {
  return new Date(date.getTime() + SHOP_UTC_OFFSET_HOURS * 3_600_000).toISOString().slice(0, 10);
}
