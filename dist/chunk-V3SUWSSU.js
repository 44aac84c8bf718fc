import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readDiff
} from "./chunk-E6WZQDJ5.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";

// src/gate/subject.ts
async function withSubject(context, source, work) {
  if ("change" in source) return work(changeSubject(await openRepository(context), source.change));
  const { withDiff, withWorkingTree } = await import("./uncommitted-RR5W5MPL.js");
  return "diff" in source ? withDiff(context, source.diff, work) : withWorkingTree(context, source.workingTree.base, work);
}
function changeSubject(repository, change, findTarget) {
  const { base, head, title, pullRequest, baseTip, baseBranch } = change;
  return {
    readFiles: () => readDiff(repository, base, head),
    sides: { repository, base, head, findTarget: findTarget ?? (() => Promise.resolve({ baseTip, baseBranch })) },
    change: { base, head, ...title !== void 0 && { title }, ...pullRequest !== void 0 && { pullRequest } },
    notes: []
  };
}

export {
  withSubject,
  changeSubject
};
