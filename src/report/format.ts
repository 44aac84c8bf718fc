import type { Cost } from '../record/schema.ts';

/** Stands for a value that does not apply. */
export const NO_VALUE = '–';

/** "$0.42", "~$0.42" for an estimate, or "unknown". A small cost never rounds to zero. */
export function formatCost({ usd, source }: Cost): string {
  if (usd === null || source === 'unknown') return 'unknown';
  if (usd > 0 && usd < 0.0001) return '<$0.0001';
  const digits = usd > 0 && usd < 0.01 ? 4 : 2;
  return `${source === 'estimated' ? '~' : ''}$${usd.toFixed(digits)}`;
}

/** "$0.42 (reported)", or "unknown". */
export function formatCostWithSource(cost: Cost): string {
  const amount = formatCost(cost);
  return amount === 'unknown' ? amount : `${amount} (${cost.source})`;
}

/** "4.2s", "42s", "3m 05s", "1h 02m". */
export function formatSeconds(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  const pad = (part: number): string => String(part).padStart(2, '0');
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${pad(whole % 60)}s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)}h ${pad(minutes % 60)}m`;
}

/** At most one decimal: "87.5", "100". */
export function formatScore(score: number | null): string {
  return score === null ? NO_VALUE : String(Number(score.toFixed(1)));
}

/** "78%". Only all and none are shown as 100% and 0%. */
export function formatPercent(fraction: number): string {
  const percent = Math.round(fraction * 100);
  if (percent === 100 && fraction < 1) return '>99%';
  if (percent === 0 && fraction > 0) return '<1%';
  return `${percent}%`;
}

/** "2026-01-31 14:05", in UTC. */
export function formatTime(isoTime: string): string {
  return isoTime.slice(0, 16).replace('T', ' ');
}
