import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  compareText
} from "./chunk-757ZEZYX.js";

// src/support/groups.ts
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

export {
  groupBy
};
