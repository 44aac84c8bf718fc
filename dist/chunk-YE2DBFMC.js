import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/settings/merge.ts
function mergeSettings(...layers) {
  const merged = {};
  const definitions = /* @__PURE__ */ new Map();
  for (const layer of layers) {
    if (layer === void 0) continue;
    Object.assign(
      merged,
      Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== void 0))
    );
    if (layer.agents === void 0) continue;
    merged.agents = layer.agents.map(
      (entry) => typeof entry === "string" ? definitions.get(entry.toLowerCase()) ?? entry : entry
    );
    for (const entry of layer.agents) {
      if (typeof entry !== "string" && entry.name !== void 0) definitions.set(entry.name.toLowerCase(), entry);
    }
  }
  return merged;
}

export {
  mergeSettings
};
