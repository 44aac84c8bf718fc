import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError,
  errorCode
} from "./chunk-2N3633NG.js";

// src/support/input.ts
import { createReadStream, fstatSync, statSync } from "node:fs";
var STDIN = ["-", "/dev/stdin"];
async function readInput(path, maxBytes, tooLarge) {
  const chunks = [];
  let size = 0;
  try {
    const isStdin = STDIN.includes(path);
    if ((isStdin ? fstatSync(0) : statSync(path)).size > maxBytes) throw tooLarge();
    for await (const chunk of isStdin ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    if (errorCode(error) === "ENOENT") throw new PatchraceError(`${path} does not exist.`, "Check the path.");
    if (errorCode(error) === "EISDIR") throw new PatchraceError(`${path} is a folder.`, "Name a file.");
    throw error;
  }
  return Buffer.concat(chunks);
}

export {
  readInput
};
