# Races agents on every push to a pull request that is ready for review. Each push costs money.
# Pull requests from forks are passed over.
name: patchrace race

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions:
  contents: read
  pull-requests: write
  issues: read # A replay takes its task from the issue that the pull request closes.

jobs:
  race:
    # Dependabot's runs get none of the repository's secrets.
    if: ${{ !github.event.pull_request.draft && github.actor != 'dependabot[bot]' }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    concurrency:
      group: patchrace-race-${{ github.event.pull_request.number }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Set up the sandbox
        run: |
          sudo apt-get update -q && sudo apt-get install -qy bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: patchrace/patchrace@v1
        with:
          mode: race
          time-limit: 55m # Below timeout-minutes, so that what was paid for is reported.
          agents: claude, codex
          install-agents: true
          max-cost-usd: 2
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
