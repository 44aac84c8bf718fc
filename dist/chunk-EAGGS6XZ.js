import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  mean,
  standardDeviation
} from "./chunk-FMQFKZ24.js";

// src/stats/distributions.ts
var LARGE_FREEDOM = 1e3;
function normalQuantile(share) {
  return solveIncreasing(normalShareWithin, 2 * share - 1, 8);
}
function studentQuantile(share, freedom) {
  if (freedom > LARGE_FREEDOM) {
    const z = normalQuantile(share);
    return z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
  }
  const angle = solveIncreasing((guess) => studentShareWithin(guess, freedom), 2 * share - 1, Math.PI / 2);
  return Math.sqrt(freedom) * Math.tan(angle);
}
function normalShareWithin(z) {
  let total = 0;
  for (let term = z, odd = 3; total + term !== total; odd += 2) {
    total += term;
    term *= z * z / odd;
  }
  return total * Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2);
}
function studentShareWithin(angle, freedom) {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let total = 0;
  for (let term = isOdd ? cosine : 1, power = Number(isOdd); power < freedom - 1; power += 2) {
    total += term;
    term *= cosine * cosine * (power + 1) / (power + 2);
  }
  return isOdd ? 2 / Math.PI * (angle + Math.sin(angle) * total) : Math.sin(angle) * total;
}
function solveIncreasing(rising, target, limit) {
  let [low, high] = [0, limit];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

// src/stats/intervals.ts
var ALPHA = 0.05;
var Z_95 = normalQuantile(1 - ALPHA / 2);
function wilsonInterval(successes, trials) {
  const centre = successes + Z_95 ** 2 / 2;
  const margin = Z_95 * Math.sqrt(successes * (trials - successes) / trials + Z_95 ** 2 / 4);
  const total = trials + Z_95 ** 2;
  return {
    low: successes === 0 ? 0 : (centre - margin) / total,
    high: successes === trials ? 1 : (centre + margin) / total
  };
}
function meanInterval(values, range) {
  if (values.length < 2) return null;
  const centre = mean(values);
  const error = standardDeviation(values) / Math.sqrt(values.length);
  const margin = studentQuantile(1 - ALPHA / 2, values.length - 1) * error;
  return { low: Math.max(range.low, centre - margin), high: Math.min(range.high, centre + margin) };
}
function differenceInterval(differences, limit) {
  if (differences.length < 2) return null;
  const largest = differences.reduce((most, difference) => Math.max(most, Math.abs(difference)), 0) || limit;
  return meanInterval([...differences, largest, -largest], { low: -limit, high: limit });
}

export {
  normalQuantile,
  ALPHA,
  Z_95,
  wilsonInterval,
  meanInterval,
  differenceInterval
};
