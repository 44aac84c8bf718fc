import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/settings/limits.ts
var MAX_FILE_BYTES = 10 * 1024 * 1024;
function fileTooLarge(fileName) {
  return new PatchraceError(
    `${fileName} is larger than the limit of 10 MB for a settings or task file.`,
    "Keep large files in the repository and refer to them by path."
  );
}

export {
  MAX_FILE_BYTES,
  fileTooLarge
};
