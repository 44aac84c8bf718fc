import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parsePositiveCount
} from "./chunk-T6QY7EGW.js";
import {
  formatOption
} from "./chunk-MD3NMZMT.js";

// src/cli/mining-flags.ts
function addMiningFlags(command) {
  return command.option("--ref <ref>", "the branch whose history is read (default: HEAD)").option("--depth <count>", "how many of its commits to look at (default: 300)", parsePositiveCount).addOption(formatOption("terminal", "json"));
}

export {
  addMiningFlags
};
