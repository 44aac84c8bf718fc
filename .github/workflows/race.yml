# `uses: ./` runs the pull request's own bundle, so a fork's pull request is left out before any step starts.
name: patchrace race

on:
  pull_request:
    types: [labeled]

permissions:
  contents: write
  pull-requests: write
  issues: read

jobs:
  race:
    if: github.event.label.name == 'patchrace' && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 120
    concurrency: patchrace-race-${{ github.event.pull_request.number }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Set up the sandbox
        run: |
          sudo apt-get update -q && sudo apt-get install -qy bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: ./
        with:
          mode: race
          label: patchrace
          agents: claude, codex
          install-agents: true
          max-cost-usd: 10
          sandbox: required
          results-branch: patchrace-results
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
