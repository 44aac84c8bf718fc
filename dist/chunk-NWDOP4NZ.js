import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  compareText
} from "./chunk-R4CMX7PY.js";

// src/stats/samples.ts
function sum(values) {
  if (values.length <= 2) return (values[0] ?? 0) + (values[1] ?? 0);
  return new Float64Array(values).sort().reduce((total, value) => total + value, 0);
}
function mean(values) {
  return sum(values) / values.length;
}
function meanOrNull(values) {
  return values.length === 0 ? null : mean(values);
}
function standardDeviation(values) {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}
function countSolved(trials) {
  return trials.filter(({ outcome }) => outcome === "solved").length;
}
function scoresOf(trials) {
  return trials.map(({ score }) => score).filter((score) => score !== null);
}
function groupBy(items, nameOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name = nameOf(item);
    const group = groups.get(name);
    if (group === void 0) groups.set(name, [item]);
    else group.push(item);
  }
  return new Map([...groups].sort(([left], [right]) => compareText(left, right)));
}
function pairsOf(items) {
  return items.flatMap((first, index) => items.slice(index + 1).map((second) => [first, second]));
}

export {
  sum,
  mean,
  meanOrNull,
  standardDeviation,
  countSolved,
  scoresOf,
  groupBy,
  pairsOf
};
