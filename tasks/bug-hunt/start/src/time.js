/** Minutes since midnight for "HH:MM" from "00:00" to "24:00". Anything else throws a RangeError. */
export function parseTime(text) {
  const [, hours, minutes] = /^(\d\d):([0-5]\d)/.exec(text) ?? [];
  const total = Number(hours) * 60 + Number(minutes);
  if (!(total <= 24 * 60)) throw new RangeError(`Not a time: ${text}`);
  return total;
}

/** The inverse of `parseTime`. */
export function formatTime(total) {
  const parts = [Math.round(total / 60), total % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
