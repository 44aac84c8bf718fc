// The two recommended workflows. The threshold and the agents are in the settings file, where the CLI finds them too.

const CHECKOUT = `      - uses: actions/checkout@v7
        with:
          persist-credentials: false`;

/** Hosted runners have npm, Python, Go and Cargo. Corepack brings the other package managers. */
function toolchainSteps(kind: string | undefined): string {
  return kind === 'pnpm' || kind === 'yarn' ? '\n      - run: corepack enable' : '';
}

/** `testedKind` is the project's package manager, when the gate runs its tests. */
export function gateWorkflow(testedKind: string | undefined): string {
  return `# Judges every pull request by the settings in .github/patchrace.yml. It needs no key.
# Make the \`gate\` job a required check. It has no \`if:\`, because GitHub counts a skipped job as passed.
name: patchrace gate

on:
  pull_request:
    # The label events let a maintainer waive a block with \`patchrace-waive\`.
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  pull-requests: write
  actions: read # Tells which commit a waiver was given for.

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: ${testedKind === undefined ? 10 : 60}
    steps:
${CHECKOUT}${toolchainSteps(testedKind)}
      - uses: patchrace/patchrace@v1
        with:
          mode: gate
`;
}

export function raceWorkflow(kind: string | undefined): string {
  return `# Races agents on a pull request when someone with write access labels it \`patchrace\`.
# It shares its comment with the gate's workflow.
name: patchrace race

on:
  pull_request:
    types: [labeled]

permissions:
  contents: read
  pull-requests: write
  issues: read # A replay takes its task from the issue that the pull request closes.

jobs:
  race:
    if: github.event.label.name == 'patchrace'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # On the job, so that an unrelated label cannot cancel a race that is being paid for.
    concurrency: patchrace-race-\${{ github.event.pull_request.number }}
    steps:
${CHECKOUT}${toolchainSteps(kind)}
      - name: Set up the sandbox
        run: |
          sudo apt-get update -q && sudo apt-get install -qy bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: patchrace/patchrace@v1
        with:
          mode: race
          time-limit: 55m # Below timeout-minutes, so that what was paid for is reported.
          label: patchrace
          install-agents: true
        env:
          ANTHROPIC_API_KEY: \${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: \${{ secrets.OPENAI_API_KEY }}
`;
}
