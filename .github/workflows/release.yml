# Publishing the release v1.2.3 moves the tag v1 to it, which is what `uses: patchrace/patchrace@v1` follows.
name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency: release

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag names this version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: Check that dist/ is built from this source
        run: |
          npm ci
          npm run bundle
          git status --porcelain -- dist
          test -z "$(git status --porcelain -- dist)"

  move-major-tag:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Move the major tag
        run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
