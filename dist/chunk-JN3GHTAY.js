import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/format.ts
var NO_VALUE = "\u2013";
function formatCost({ usd, source }) {
  if (usd === null || source === "unknown") return "unknown";
  if (usd > 0 && usd < 1e-4) return "<$0.0001";
  const digits = usd > 0 && usd < 0.01 ? 4 : 2;
  return `${source === "estimated" ? "~" : ""}$${usd.toFixed(digits)}`;
}
function formatCostWithSource(cost) {
  const amount = formatCost(cost);
  return amount === "unknown" ? amount : `${amount} (${cost.source})`;
}
function formatSeconds(seconds) {
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  const pad = (part) => String(part).padStart(2, "0");
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${pad(whole % 60)}s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)}h ${pad(minutes % 60)}m`;
}
function formatScore(score) {
  return score === null ? NO_VALUE : String(Number(score.toFixed(1)));
}
function formatPercent(fraction) {
  const percent = Math.round(fraction * 100);
  if (percent === 100 && fraction < 1) return ">99%";
  if (percent === 0 && fraction > 0) return "<1%";
  return `${percent}%`;
}
function formatTime(isoTime) {
  return isoTime.slice(0, 16).replace("T", " ");
}

export {
  NO_VALUE,
  formatCost,
  formatCostWithSource,
  formatSeconds,
  formatScore,
  formatPercent,
  formatTime
};
