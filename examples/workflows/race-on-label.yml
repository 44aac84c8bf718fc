# Races agents on a pull request when someone with write access labels it `patchrace`.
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
    concurrency: patchrace-race-${{ github.event.pull_request.number }}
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
          label: patchrace
          agents: claude, codex
          install-agents: true
          max-cost-usd: 5
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
