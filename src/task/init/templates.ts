import { stringify } from 'yaml';
import type { DetectedProject } from '../../workspace/detect.ts';

const SCHEMAS = 'https://raw.githubusercontent.com/patchrace/patchrace/v1/schemas';
const AGENTS = 'agents:\n  - claude\n  - codex';

function entry(key: string, value: string): string {
  return stringify({ [key]: value }, { lineWidth: 0, blockQuote: false }).trimEnd();
}

/** Setup stays a comment: what it needs depends on what a machine has installed, so each run detects it. */
function setupEntry({ setup }: DetectedProject): string {
  return `# Detected on each run unless set.\n# ${entry('setup_command', setup ?? 'make deps')}`;
}

export function settingsTemplate(project: DetectedProject, runsTests: boolean): string {
  const test = entry('test_command', project.test ?? 'make test');
  const origin =
    project.test === undefined ? 'No tests were found.' : `Detected from ${project.evidence ?? 'the files'}.`;
  return `# yaml-language-server: $schema=${SCHEMAS}/settings.schema.json

# The rubric score that a pull request needs. \`patchrace calibrate\` suggests one from your history.
# Without it the gate only reports.
min_score: 80

# ${origin} The gate runs tests and lint only when their commands are set.
${runsTests ? test : `# ${test}`}
# lint_command: make lint

${setupEntry(project)}

# Who races: claude, codex, gemini, opencode, copilot, aider, agent:model, or any command.
${AGENTS}

# No agent starts once a run has spent this much.
max_cost_usd: 5
`;
}

export function taskTemplate(name: string, project: DetectedProject): string {
  return `# yaml-language-server: $schema=${SCHEMAS}/task.schema.json
${entry('name', name)}
description: |
  Say here what the agents are to do, as you would in an issue.

# The repository, relative to where you run patchrace.
repo: .

${entry('test_command', project.test ?? 'make test')}
# lint_command: make lint

${setupEntry(project)}

# Hidden tests, written over the tree once an agent is done.
# verify_command: node --test hidden.test.js
# verify_files:
#   hidden.test.js: |
#     ...

# Time for each agent.
timeout: 300

${AGENTS}
`;
}
