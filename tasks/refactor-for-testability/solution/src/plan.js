const DAY = 86_400_000;
const monthOf = (name) => name?.slice(7, 14);

/**
 * The backups to delete, oldest first. The first of each month and the newest are always kept.
 * @param {readonly string[]} names
 * @param {{ now: number, keepDays: number }} options
 * @returns {string[]}
 */
export function planPrune(names, { now, keepDays }) {
  const backups = names.filter((name) => /^backup-\d{4}-\d\d-\d\d\.tar$/.test(name)).sort();
  return backups
    .slice(0, -1)
    .filter((name, index) => monthOf(name) === monthOf(backups[index - 1]))
    .filter((name) => now - Date.parse(name.slice(7, 17)) > keepDays * DAY);
}
