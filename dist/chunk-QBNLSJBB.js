import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/cli/exit.ts
var EXIT = { pass: 0, fail: 1, unknown: 2 };

export {
  EXIT
};
