# A benchmark across many machines: one job divides it, each shard runs its part, and one job joins the results.
# The task files in patchrace-tasks/ come from `patchrace mine`.
name: Benchmark

on:
  workflow_dispatch:

permissions:
  contents: read

env:
  AGENTS: claude, codex
  TRIALS: 3

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: plan
        uses: patchrace/patchrace@v1
        with:
          mode: plan
          agents: ${{ env.AGENTS }}
          task-dir: patchrace-tasks
          trials: ${{ env.TRIALS }}
          shards: 8
          max-cost-usd: 100

  shard:
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Set up the sandbox
        run: |
          sudo apt-get update && sudo apt-get install -y bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - id: benchmark
        uses: patchrace/patchrace@v1
        with:
          mode: benchmark
          agents: ${{ env.AGENTS }}
          task-dir: patchrace-tasks
          trials: ${{ env.TRIALS }}
          shard: ${{ matrix.shard }}
          max-cost-usd: ${{ matrix.max-cost-usd }}
          install-agents: true
          sandbox: required
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
      - if: always() && steps.benchmark.outputs.results-dir
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ strategy.job-index }}
          path: ${{ steps.benchmark.outputs.results-dir }}

  report:
    needs: shard
    # A shard that failed is named in the report, and the others still count.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: ${{ runner.temp }}/shards
      - uses: patchrace/patchrace@v1
        with:
          mode: report
          records: ${{ runner.temp }}/shards
          results-branch: patchrace-results
