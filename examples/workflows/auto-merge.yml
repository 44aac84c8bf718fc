# Merges pull requests that change only docs or only tests, once the gate has passed them. patchrace itself never merges.
# Allow auto-merge in the repository's settings and require your checks on the branch: the merge then waits for them.
name: patchrace auto-merge

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions:
  contents: write
  pull-requests: write

jobs:
  auto-merge:
    if: ${{ !github.event.pull_request.draft && github.event.pull_request.head.repo.full_name == github.repository }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    concurrency: patchrace-auto-merge-${{ github.event.pull_request.number }}
    env:
      PULL_REQUEST: ${{ github.event.pull_request.html_url }}
      JUDGED_COMMIT: ${{ github.event.pull_request.head.sha }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: gate
        uses: patchrace/patchrace@v1
        with:
          mode: gate
          comment: false
      - name: Merge when the required checks pass
        if: steps.gate.outputs.auto-merge-eligible == 'true'
        run: gh pr merge --auto --squash --match-head-commit "$JUDGED_COMMIT" "$PULL_REQUEST"
        env:
          GH_TOKEN: ${{ github.token }}
      # GitHub leaves auto-merge on after a writer's push, whatever that push changed.
      - name: Withdraw an earlier auto-merge
        if: always() && steps.gate.outputs.auto-merge-eligible != 'true' && github.event.pull_request.auto_merge.enabled_by.login == 'github-actions[bot]'
        run: gh pr merge --disable-auto "$PULL_REQUEST"
        env:
          GH_TOKEN: ${{ github.token }}
