# A race in which the job that runs agents and tests has no write token, and the job that writes runs none of their code.
name: patchrace race

on:
  pull_request:
    types: [labeled]

permissions: {}

jobs:
  race:
    if: github.event.label.name == 'patchrace'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    concurrency: patchrace-race-${{ github.event.pull_request.number }}
    permissions:
      contents: read
      pull-requests: read
      issues: read
    outputs:
      raced: ${{ steps.race.outputs.results-dir != '' }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Set up the sandbox
        run: |
          sudo apt-get update -q && sudo apt-get install -qy bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - id: race
        uses: patchrace/patchrace@v1
        with:
          mode: race
          time-limit: 55m # Below timeout-minutes, so that what was paid for is reported.
          label: patchrace
          agents: claude, codex
          install-agents: true
          max-cost-usd: 5
          sandbox: required
          comment: false
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
      - if: always() && steps.race.outputs.results-dir != ''
        uses: actions/upload-artifact@v4
        with:
          name: patchrace-record
          path: ${{ steps.race.outputs.results-dir }}

  report:
    needs: race
    if: always() && needs.race.outputs.raced == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # For `open-pr` and `results-branch`.
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          name: patchrace-record
          path: ${{ runner.temp }}/record
      - uses: patchrace/patchrace@v1
        with:
          mode: report
          records: ${{ runner.temp }}/record
          open-pr: true
          results-branch: patchrace-results
