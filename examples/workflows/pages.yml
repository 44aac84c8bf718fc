# Publishes the dashboard of the records that `results-branch: patchrace-results` has collected.
#
# WARNING: the dashboard holds the agents' patches, and patches are source code. A GitHub Pages site is public even
# when its repository is private, unless your plan offers private Pages and you have turned that on.
name: patchrace dashboard

on:
  schedule:
    - cron: '17 5 * * *'
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: patchrace-dashboard

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: patchrace-results
          path: results
          persist-credentials: false
      - uses: actions/checkout@v7
        with:
          repository: patchrace/patchrace
          ref: v1
          path: patchrace
          persist-credentials: false
      - name: Build the dashboard
        run: mkdir site && node patchrace/dist/cli.js dashboard -o site/index.html
        env:
          PATCHRACE_HOME: results
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4
