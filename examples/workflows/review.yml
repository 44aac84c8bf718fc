# Has agents review a pull request when someone with write access labels it `patchrace-review`.
# It shares its comment with the gate and the race.
name: patchrace review

on:
  pull_request:
    types: [labeled]

permissions:
  contents: read
  pull-requests: write

jobs:
  review:
    if: github.event.label.name == 'patchrace-review'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # On the job, so that an unrelated label cannot cancel a review that is being paid for.
    concurrency: patchrace-review-${{ github.event.pull_request.number }}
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
          mode: review
          label: patchrace-review
          agents: claude, codex
          lanes: logic, error-handling, contracts, security
          install-agents: true
          max-cost-usd: 5
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
