# Judges every pull request with the maintainer rubric. It needs no key and runs none of the pull request's code.
# Make the `gate` job a required check. It has no `if:`, because GitHub counts a skipped job as passed.
name: patchrace gate

on:
  pull_request:
    # The label events let a maintainer waive a block with `patchrace-waive`.
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  pull-requests: write
  actions: read # Tells which commit a waiver was given for.

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: patchrace/patchrace@v1
        with:
          mode: gate
          maintainer-min-score: 80
