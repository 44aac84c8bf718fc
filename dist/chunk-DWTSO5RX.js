import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  VERSION
} from "./chunk-KXEN67UP.js";
import {
  SCHEMA_VERSION
} from "./chunk-UAMEYPT5.js";

// src/record/begin.ts
function beginRecord(kind) {
  const startedAt = (/* @__PURE__ */ new Date()).toISOString();
  const suffix = Math.random().toString(36).slice(2, 8).padEnd(6, "0");
  const id = `${startedAt.replace(/[-:.]/g, "")}-${suffix}`;
  return { schemaVersion: SCHEMA_VERSION, id, kind, startedAt, seconds: 0, version: VERSION, notes: [] };
}
function endRecord(record) {
  return { ...record, seconds: Math.max(0, Date.now() - Date.parse(record.startedAt)) / 1e3 };
}

export {
  beginRecord,
  endRecord
};
