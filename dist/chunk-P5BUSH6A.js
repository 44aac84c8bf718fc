import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/json.ts
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJsonObject(text) {
  try {
    const value = JSON.parse(text?.replace(/^\uFEFF/, "") ?? "");
    return isRecord(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
function mapStrings(data, change) {
  return JSON.parse(
    JSON.stringify(data),
    (_key, value) => typeof value === "string" ? change(value) : value
  );
}

export {
  isRecord,
  parseJsonObject,
  mapStrings
};
