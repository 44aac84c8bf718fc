// Wrong: a pure function is added beside the script, which does not use it, and it forgets what must be kept.
export function planPrune(names, { now, keepDays }) {
  return names.filter((name) => now - Date.parse(name.slice(7, 17)) > keepDays * 86_400_000).sort();
}
