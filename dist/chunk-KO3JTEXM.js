import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  _enum,
  array,
  boolean,
  number,
  partialRecord,
  record,
  strictObject,
  string,
  union
} from "./chunk-KX7FDV7F.js";
import {
  DIMENSIONS,
  REVIEW_SEVERITIES,
  SCORE_PARTS
} from "./chunk-MD3NMZMT.js";

// src/settings/schema.ts
var text = string().min(1);
var texts = array(text);
var seconds = number().positive().max(2e6);
var weight = number().nonnegative();
var usd = number().nonnegative();
var agentDefinition = strictObject({
  name: text.optional().describe("The name on the scoreboard."),
  agent: text.optional().describe("A built-in agent, or `agent:model`. Defaults to `name`."),
  command: text.optional().describe("A shell line run in the worktree, with the prompt on stdin."),
  model: text.optional().describe("The model, by the CLI's own name for it."),
  args: texts.optional().describe("Further arguments for the agent's CLI."),
  env: texts.optional().describe("Names of further variables that the agent may see."),
  preamble: text.optional().describe("Text put before the prompt."),
  add_context: record(text, text).optional().describe("Path in the worktree to the file whose content goes there."),
  remove_context: texts.optional().describe("Paths removed from the worktree."),
  mcp_config: text.optional().describe("A JSON file with `mcpServers`.")
});
var settings = {
  agents: array(union([text, agentDefinition])).describe("Names, `agent:model` or definitions."),
  task_mode: _enum(["auto", "fix", "improve", "replay"]).describe("How a task is derived from a change."),
  working_directory: text.describe("The folder in which setup, tests and lint run, from the top of the repository."),
  setup_command: text.describe("Installs dependencies, and may build. Runs again when a file that it read changes."),
  test_command: text.describe("Runs the tests."),
  lint_command: text.describe("Runs the linter."),
  test_report: text.describe("A path or glob of JUnit XML or TAP that the test command writes."),
  test_env: texts.describe("Names of variables that setup, tests and lint may see."),
  copy_files: texts.describe("Globs of ignored files to bring from the checkout, as `.worktreeinclude` does."),
  test_paths: texts.describe("Globs of files that are tests or their data, whatever else suggests."),
  source_paths: texts.describe("Globs of files that are source, whatever else suggests. They win over `test_paths`."),
  test_timeout: seconds.describe("Seconds for one run of setup, the tests or lint; 30 minutes by default."),
  time_limit: seconds.describe("Seconds for a whole gate or race. Optional evidence is dropped first."),
  parallel_tests: boolean().describe("Lets test runs overlap."),
  parallel: boolean().describe("Runs the agents at the same time."),
  runs: number().int().min(1).max(1e3).describe("Attempts per agent."),
  timeout: seconds.describe("Seconds per agent."),
  first_to_pass: boolean().describe("Stops the rest once an entry is judged a pass."),
  max_cost_usd: number().positive().describe("No agent starts once this much is spent."),
  cost: boolean().describe("Whether cost is worked out at all."),
  pricing: record(
    text,
    strictObject({
      input_per_1m: usd,
      output_per_1m: usd,
      cache_read_per_1m: usd.optional(),
      cache_write_per_1m: usd.optional()
    })
  ).describe("USD per million tokens, by agent or model name."),
  scoring: partialRecord(_enum(SCORE_PARTS), weight).describe("Weights of the score. One left out counts as 0."),
  sandbox: _enum(["auto", "required", "off"]).describe("Whether agents and tests run in bubblewrap."),
  sandbox_paths: texts.describe("Further folders that sandboxed commands may read."),
  allowed_hosts: texts.describe("Hosts that agents may reach in a replay, besides their model provider."),
  allowed_paths: texts.describe("Globs that a patch is expected to stay within."),
  expected_test_changes: texts.describe("Globs of tests and test configuration that a patch may change."),
  min_score: number().min(0).max(100).describe("The rubric score that the gate requires."),
  rubric: strictObject({
    rules: record(text, _enum(["off", "note", "warning", "blocker"])).describe("A severity for each rule."),
    weights: partialRecord(_enum(DIMENSIONS), weight).describe("How much each dimension counts; 1 by default."),
    ignore: texts.describe("Globs that the rubric does not judge.")
  }).partial().describe("Rules, weights and paths of the rubric."),
  waiver_label: text.describe("The label with which a writer waives the gate's block for one commit."),
  auto_merge: array(_enum(["docs", "tests", "ci"])).describe("Categories that may be eligible for auto-merge."),
  lanes: texts.describe("The review lanes to run."),
  custom_lanes: record(text, text).describe("Review lanes of your own: a name and what to look for."),
  all_lanes: boolean().describe("Gives every lane to every agent."),
  cross_reviewers: number().int().min(0).describe("Agents that check the findings; 0 skips the phase."),
  fail_on: _enum(REVIEW_SEVERITIES).describe("The severity from which a review blocks.")
};
var commit = string().regex(/^[\da-f]{7,64}$/);
var taskOnly = {
  repo: text.describe("The repository, relative to the working directory."),
  files: record(text, string()).describe("Starting files, for a task that needs no repository."),
  start_commit: commit.describe("The commit that agents start from; HEAD by default."),
  reference_commit: commit.describe("A later commit whose tests are the hidden tests."),
  verify_command: text.describe("Runs the hidden tests."),
  verify_files: record(text, string()).describe("The hidden tests, as a map of path to content."),
  difficulty: text.describe("A free label."),
  mode: _enum(["fix", "improve", "review"]).describe("Set by `patchrace diff`."),
  diff: text.describe("The change that a `review` task is about.")
};
var settingsSchema = strictObject(settings).partial();
var taskFileSchema = strictObject({ ...settings, ...taskOnly }).partial().extend({ name: text.describe("The task's name."), description: text.describe("The prompt.") });

export {
  settingsSchema,
  taskFileSchema
};
