import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readChange
} from "./chunk-GROOUAUX.js";
import {
  runGit
} from "./chunk-RSYVZ3MF.js";

// src/git/diff-range.ts
var PLAIN_NAME = /^\w(?!.*\.\.)[\w./~^@+-]*$/;
async function resolveRange(repository, baseName, headName) {
  if (PLAIN_NAME.test(baseName) && PLAIN_NAME.test(headName)) {
    const range = `${baseName}^{commit}...${headName}^{commit}`;
    const { stdout } = await runGit(repository, ["rev-parse", range, "--"], { allowExit: [128] });
    const [, head2, base2] = /^([\da-f]+)\n[\da-f]+\n\^([\da-f]+)\n/.exec(stdout.toString()) ?? [];
    if (head2 !== void 0 && base2 !== void 0) return { base: base2, head: head2 };
  }
  const { base, head } = await readChange(repository, baseName, headName);
  return { base, head };
}

export {
  resolveRange
};
