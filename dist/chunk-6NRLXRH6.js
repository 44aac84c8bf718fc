import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  oneLine,
  truncate
} from "./chunk-757ZEZYX.js";

// src/settings/typed-value.ts
function typedValue(value, place) {
  if (typeof value === "string")
    return value.trim() === "" ? { place, kind: "empty" } : { place, kind: "text", text: value };
  if (typeof value === "number" || typeof value === "boolean") return { place, kind: "text", text: String(value) };
  if (Array.isArray(value)) return { place, kind: "list", items: value.map((item) => typedValue(item, place)) };
  if (typeof value !== "object" || value === null) return { place, kind: "empty" };
  const entries = Object.entries(value).map(([key, item]) => ({ key, place, value: typedValue(item, place) }));
  return { place, kind: "map", entries };
}
function inputError(place, cause, remedy) {
  return new PatchraceError(`${place}: ${cause}.`, remedy);
}
function quoted(text) {
  return `"${truncate(oneLine(text.slice(0, 200)), 60)}"`;
}

// src/settings/scalars.ts
var YES = ["true", "yes", "y", "on", "1"];
var NO = ["false", "no", "n", "off", "0"];
var SECONDS_IN = [
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86400]
];
function meansNo(text) {
  return NO.includes(text.trim().toLowerCase());
}
function readBoolean({ text, name, place }) {
  if (meansNo(text)) return false;
  if (YES.includes(text.trim().toLowerCase())) return true;
  throw inputError(place, `${name} must be true or false, not ${quoted(text)}`, "Write true, false, yes or no.");
}
function readNumber(scalar, digits = scalar.text) {
  const { text, name, place } = scalar;
  const bare = digits.trim().replace(/(?<=\d)[_\s](?=\d{3}\b)/g, "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(bare)) {
    throw inputError(
      place,
      `${name} is ambiguous: the comma in ${quoted(text)} may mark thousands or decimals`,
      `Write ${bare.replace(",", "")} or ${Number(bare.replace(",", "."))}.`
    );
  }
  if (/^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(bare)) return Number(bare.replace(",", "."));
  throw inputError(place, `${name} must be a number, not ${quoted(text)}`, "Write it in digits, such as 3 or 2.5.");
}
function readDollars(scalar) {
  return readNumber(scalar, scalar.text.trim().replace(/^(US\$|USD|\$)|(USD|\$)$/i, ""));
}
function readWeight(scalar) {
  return readNumber(scalar, scalar.text.trim().replace(/%$/, ""));
}
function readScore(scalar) {
  const { text, name, place } = scalar;
  const digits = text.trim().replace(/(%|\/\s?100)$/, "");
  const score = readNumber(scalar, digits);
  if (score < 0 || score > 100) {
    throw inputError(place, `${name} must be from 0 to 100, not ${quoted(text)}`, "The default is 80.");
  }
  if (score > 0 && score < 1 && digits === text.trim()) {
    throw inputError(
      place,
      `${name} is ambiguous: scores run from 0 to 100, and ${quoted(text)} looks like a fraction`,
      `Write ${Number((score * 100).toPrecision(12))}, or ${score}% if you mean it.`
    );
  }
  return score;
}
function readDuration(scalar) {
  const { name, place } = scalar;
  const text = scalar.text.trim().toLowerCase();
  const remedy = "Write seconds, or a time such as 90s, 10m or 1h30m.";
  if (/^\d+:\d\d$/.test(text)) {
    throw inputError(place, `${name} is ambiguous: ${quoted(text)} may be hours or minutes`, remedy);
  }
  if (/^\d+:\d\d:\d\d$/.test(text)) return text.split(":").reduce((total, part) => total * 60 + Number(part), 0);
  if (/^[+-]?[\d.,_\s]+(e[+-]?\d+)?$/.test(text)) return readNumber(scalar);
  const parts = [...text.matchAll(/([\d.,]+)\s*([a-z]+)\s*/gy)];
  const notDuration = inputError(place, `${name} must be a duration, not ${quoted(scalar.text)}`, remedy);
  if (parts.map(([part]) => part).join("") !== text) throw notDuration;
  return parts.reduce((total, [, amount = "", unit = ""]) => {
    const seconds = SECONDS_IN.find(([names]) => names.test(unit))?.[1];
    if (seconds === void 0) throw notDuration;
    return total + readNumber(scalar, amount) * seconds;
  }, 0);
}
function splitList(text) {
  return (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== "");
}

export {
  typedValue,
  inputError,
  quoted,
  meansNo,
  readBoolean,
  readNumber,
  readDollars,
  readWeight,
  readScore,
  readDuration,
  splitList
};
