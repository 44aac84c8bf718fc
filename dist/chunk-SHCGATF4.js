import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  paragraphs
} from "./chunk-EA56IH2Z.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  oneLine,
  plural,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/report/terminal/mining.ts
var subjectOf = ({ subject }) => truncate(oneLine(subject), 60);
function renderAssessment({ changes, notes }) {
  const candidates = changes.filter(({ dropped }) => dropped === void 0);
  const reasons = groupBy(
    changes.filter(({ dropped }) => dropped !== void 0),
    ({ dropped = "" }) => dropped
  );
  return paragraphs(
    `${candidates.length} of ${plural(changes.length, "change")} touch both source and tests. \`patchrace mine\` runs their tests to see which can be tasks.`,
    candidates.length > 0 && renderTable({
      header: ["Commit", "Kind", "Subject"],
      rows: candidates.map((change) => [change.head.slice(0, 7), change.shape, subjectOf(change)])
    }),
    [...reasons].map(([reason, { length }]) => `${String(length).padStart(4)}  ${reason}`).join("\n"),
    notes.join("\n")
  );
}
function renderMining({ changes, notes }, folder) {
  const kept = changes.filter(({ file }) => file !== void 0).length;
  const rows = changes.map((change) => [
    change.head.slice(0, 7),
    subjectOf(change),
    oneLine(change.dropped === void 0 ? `kept: ${change.notes?.join(" ") ?? ""}` : `dropped: ${change.dropped}`)
  ]);
  return paragraphs(
    renderTable({ header: ["Commit", "Subject", "Result"], rows }),
    notes.map(oneLine).join("\n"),
    kept === 0 ? `None of ${plural(changes.length, "change")} can be a task. Look further back with --depth, or set --setup-command and --test-command.` : oneLine(`${plural(kept, "task")} in ${folder}. Next: patchrace benchmark --task-dir ${folder} --agents A,B`)
  );
}
function renderValidation({ name, problem, failToPass, passToPass, notes }) {
  const verdict = problem ? `invalid. ${problem.message} ${problem.remedy}` : `valid. ${plural(failToPass.length, "test")} to fix, ${passToPass.length} to keep passing.`;
  return [oneLine(`${name}: ${verdict}`), ...notes.map((note) => `  ${oneLine(note)}`)].join("\n");
}

export {
  renderAssessment,
  renderMining,
  renderValidation
};
