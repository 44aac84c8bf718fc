import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  placeDiff,
  snapshotWorkingTree,
  withOverlay
} from "./chunk-SML4L5V2.js";
import {
  PatchraceError,
  existsSync,
  findBaseTarget,
  findCommit,
  findForkPoint,
  findRepository,
  listSome,
  openRepository,
  parseDiff,
  readDiff,
  resolveRange
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/gate/uncommitted.ts
async function withWorkingTree(context, baseName, work) {
  const checkout = await openRepository(context);
  const commit = await findCommit(checkout, "HEAD");
  if (commit === void 0) {
    throw new PatchraceError("This branch has no commit yet, so there is nothing to compare with.", "Commit first.");
  }
  const { base, name } = baseName === void 0 ? await findForkPoint(checkout, "HEAD") : { base: (await resolveRange(checkout, baseName, commit)).base, name: baseName };
  return withOverlay(checkout, async (overlay) => {
    const { repository } = overlay;
    const hasFiles = existsSync(overlay.userIndex);
    const { tree: head, filtered } = hasFiles ? await snapshotWorkingTree(overlay) : { tree: commit, filtered: [] };
    const what = hasFiles ? "this branch and its uncommitted work" : "HEAD";
    const notes = [`Compared ${what} with ${name} at ${base.slice(0, 7)}.`];
    if (filtered.length > 0)
      notes.push(`Not judged until staged, since a git filter rewrites them: ${listSome(filtered)}.`);
    return work({
      readFiles: () => readDiff(repository, base, head),
      sides: { repository, base, head, parent: commit, findTarget: () => findBaseTarget(checkout, baseName, "HEAD") },
      change: { base, head: commit },
      notes
    });
  });
}
async function withDiff(context, diff, work) {
  const files = parseDiff(diff);
  const bare = { readFiles: () => Promise.resolve(files), notes: [] };
  const checkout = await findRepository(context).catch(() => void 0);
  const commit = checkout && await findCommit(checkout, "HEAD");
  if (checkout === void 0 || commit === void 0 || files.length === 0) return work(bare);
  return withOverlay(checkout, async (overlay) => {
    const { repository } = overlay;
    const placed = await placeDiff(overlay, commit, files);
    if (placed === void 0)
      return work({ ...bare, notes: ["The diff does not apply to HEAD, so it was judged alone."] });
    const binaries = files.filter(({ kind }) => kind === "binary");
    return work({
      // Read again, since hunks may have been applied a few lines from where they say.
      readFiles: async () => [...await readDiff(repository, placed.base, placed.head), ...binaries],
      sides: { repository, ...placed, parent: commit },
      notes: [
        `The diff ${placed.base === commit ? "applies to" : "is already in"} HEAD, so it was judged with this repository.`
      ]
    });
  });
}
export {
  withDiff,
  withWorkingTree
};
