import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runGit
} from "./chunk-RSYVZ3MF.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";

// src/git/repository.ts
async function findRepository({ cwd, env, signal }) {
  const args = ["rev-parse", "--absolute-git-dir", "--show-toplevel"];
  const { stdout } = await runGit({ directory: cwd, env, signal }, args, { allowExit: [128] });
  const directory = stdout.toString().split("\n").findLast(Boolean);
  return directory === void 0 ? void 0 : { directory, env, signal };
}
async function openRepository(context) {
  const repository = await findRepository(context);
  if (repository !== void 0) return repository;
  throw new PatchraceError(
    `${context.cwd} is not inside a git repository.`,
    "Run this from a checkout; in a workflow, add actions/checkout before this step."
  );
}

export {
  findRepository,
  openRepository
};
