name: patchrace
description: Gate pull requests, race coding agents on them, and keep the verdict in one comment.
author: patchrace
branding:
  icon: flag
  color: green

# An input that the settings file can also set has no default here, since a default would always win.
inputs:
  mode:
    description: '`gate`, `race`, or `run`: the gate, plus a race if agents are configured. Also `review`, `benchmark`, `plan` and `report`.'
    default: run
  maintainer-min-score:
    description: The rubric score that the gate requires. Set here or as `min_score`, a failed or undecided gate fails the step. Unset, the gate judges at 80 and only reports.
  agents:
    description: Agents by comma or line, each a name or `agent:model`.
  label:
    description: Start agents only when someone with write access has just applied this label. In `run`, the gate runs regardless.
  task:
    description: A task file to race on, read from the base commit on a pull request. Unset, the task is derived from the change.
  task-mode:
    description: How the task is derived, one of `auto`, `fix`, `improve` and `replay`. Unset, `auto`.
  diff-source:
    description: The change to judge, one of `pr` (that of the event), `commit:SHA`, `branch:BASE...HEAD` and `file:PATH`.
    default: pr
  working-directory:
    description: The folder in which setup, tests and lint run, from the workspace. It also finds a checkout that was made with `path`. Unset, the changed paths choose among the repository's projects.
  setup-command:
    description: Installs dependencies. Detected if unset.
  test-command:
    description: Runs the tests. A race detects it if unset; the gate runs tests only when it is set.
  lint-command:
    description: Runs the linter. Lint runs only when it is set.
  test-env:
    description: Names of further variables that setup, tests and lint may see, by comma or line. Those that the job sets and the base commit's files name are passed anyway, unless they look like secrets.
  copy-files:
    description: Globs of ignored files to bring from the checkout, by comma or line.
  test-paths:
    description: Globs of files that are tests or their data, whatever else suggests, by comma or line.
  source-paths:
    description: Globs of files that are source, whatever else suggests, by comma or line.
  parallel:
    description: Whether agents run at the same time. Unset, `true`.
  runs:
    description: Attempts per agent. Unset, 1.
  timeout:
    description: Time per agent, such as `600` or `10m`. Unset, 900 seconds, or 300 in a task file.
  time-limit:
    description: Time for the gate and the race together, such as `50m`. Optional evidence is dropped first. Set it a few minutes below the job's `timeout-minutes`.
  first-to-pass:
    description: Stop the other agents once an entry is judged a pass. Unset, `false`.
  max-cost-usd:
    description: No agent starts once this much is spent.
  sandbox:
    description: Whether agents and tests run in bubblewrap, one of `auto`, `required` and `off`. Unset, `auto`.
  install-agents:
    description: Install the agent CLIs that are missing, at the tested versions.
    default: 'false'
  allow-fork-code:
    description: Run agents and tests on a fork's code even though the job holds secrets.
    default: 'false'
  open-pr:
    description: Push a winning patch that is `solved` to a new branch, and open a pull request against the raced one.
    default: 'false'
  lanes:
    description: The lanes of a review, by comma or line.
  cross-reviewers:
    description: How many agents check a review's findings; 0 skips that phase. Unset, 2.
  all-lanes:
    description: Give every lane of a review to every agent. Unset, `false`.
  fail-on:
    description: The severity from which a review fails the step, one of `critical`, `error`, `warning` and `info`. Unset, it never does.
  tasks:
    description: The built-in tasks of a benchmark, by comma or line.
  task-dir:
    description: A folder of task files for a benchmark.
  trials:
    description: Attempts per task and agent in a benchmark.
  shards:
    description: How many jobs `plan` divides a benchmark into, at most 256.
  shard:
    description: The part of a benchmark that this job runs, taken from the `matrix` output of `plan`.
  records:
    description: What `report` publishes, either a record file or a folder that is searched for `record.json`.
  config:
    description: The settings file, read from the base commit.
    default: .github/patchrace.yml
  comment:
    description: Whether to keep a comment on the pull request. The step summary is written either way.
    default: 'true'
  comment-key:
    description: Steps with the same key share one comment.
    default: default
  json-out:
    description: A path to copy the record to.
  md-out:
    description: A path to write the report to, as Markdown.
  sarif-out:
    description: A path to write the findings to, as SARIF.
  results-branch:
    description: A branch to which each record is appended, and from which history is read.
  signing-key:
    description: A secret with which records are signed.
  github-token:
    description: The token for GitHub's API and for fetching and pushing. Agents and tests never see it.
    default: ${{ github.token }}

outputs:
  verdict:
    description: "`pass`, `fail` or `unknown`: the worse of the gate's and the review's if either ran, else that of the race or benchmark. Empty if the step had nothing to do."
  score:
    description: The gate's rubric score if it ran, else the score of the race's winner.
  winner:
    description: The name of the winning agent. Empty if nobody won.
  winner-patch:
    description: The path of the winning patch. Empty if nobody won.
  results-json:
    description: The path of the record.
  results-dir:
    description: The folder that holds the record with its patches, to upload as an artifact.
  comment-id:
    description: The id of the comment. Empty if none was written.
  category:
    description: What the change touches, one of `empty`, `docs`, `tests`, `ci` and `code`.
  sensitive-paths:
    description: The sensitive paths that the change touches, as a JSON array.
  auto-merge-eligible:
    description: '`true` if the gate passed a change of a category that may merge without review, else `false`.'
  pull-request-url:
    description: The address of the pull request that `open-pr` opened.
  review-json:
    description: The path of a review's record.
  review-md:
    description: The path of a review's report, as Markdown.
  matrix:
    description: The shards that `plan` made, as JSON for `strategy.matrix`.

runs:
  using: node24
  main: dist/action.js
