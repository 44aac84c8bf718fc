import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  closest,
  distance
} from "./chunk-AVY7H4GY.js";

// src/settings/spelling.ts
function looseName(name) {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
function kebabCase(name) {
  return name.replace(/(?<=[a-z])(?=[A-Z])|[\s_]+/g, "-").toLowerCase();
}
function nearestName(name, known) {
  const typed = looseName(name).slice(0, 100);
  const candidates = known.map(looseName);
  if (candidates.length === 0) return void 0;
  const best = closest(typed, candidates);
  if (distance(typed, best) <= Math.max(1, typed.length / 3)) return known[candidates.indexOf(best)];
  return known[candidates.findIndex((candidate) => isShuffled(typed, candidate) || overlaps(typed, candidate))];
}
function isShuffled(left, right) {
  return left.split("").sort().join("") === right.split("").sort().join("");
}
function overlaps(typed, candidate) {
  return typed.length >= 4 && (candidate.includes(typed) || typed.includes(candidate));
}

export {
  looseName,
  kebabCase,
  nearestName
};
