import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RULES
} from "./chunk-56O5VIGJ.js";

// src/report/sarif.ts
var LEVELS = { blocker: "error", warning: "warning", note: "note" };
function renderSarif({ gate, version }) {
  const rules = RULES.map(({ id, description, harm, remedy, severity, dimension }) => ({
    id,
    shortDescription: { text: description },
    fullDescription: { text: harm },
    help: { text: remedy },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [dimension] }
  }));
  const { findings = [], waiver } = gate ?? {};
  const justification = waiver && `Waived by ${waiver.by} with the label "${waiver.label}".`;
  const suppressions = justification && { suppressions: [{ kind: "external", justification }] };
  const run = {
    tool: { driver: { name: "patchrace", version, informationUri: "https://github.com/patchrace/patchrace", rules } },
    results: findings.map((finding) => ({ ...toResult(finding), ...suppressions })),
    ...gate && { properties: { verdict: gate.verdict, score: gate.score, minScore: gate.minScore } }
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}
`;
}
function toResult({ rule, severity, path, line, message, remedy }) {
  const uri = Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
  return {
    ruleId: rule,
    level: LEVELS[severity],
    // In SARIF's plain text, square brackets make a link.
    message: {
      text: [message, remedy].filter(Boolean).join(" ").replace(/[\\[\]]/g, "\\$&")
    },
    // Code scanning needs a line, also for a finding about a whole file.
    locations: [
      { physicalLocation: { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region: { startLine: line ?? 1 } } }
    ]
  };
}

export {
  renderSarif
};
