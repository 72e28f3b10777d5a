# Checks a pull request's data and shows its price changes; publishes main on GitHub Pages.
name: Site

on:
  pull_request:
  push:
    branches: [main]
    paths-ignore: ["inbox/**"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

concurrency:
  group: site-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2 # the merge, and the base branch as its first parent
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
          cache: pip
      - run: pip install --editable .
      - name: Check the tariff files
        run: |
          status=0
          sadzobnik check --tariffs tariffs >"$RUNNER_TEMP/check.txt" 2>&1 || status=$?
          # GitHub pins only ten faults a step to their lines, so the summary lists them all.
          { printf '## Check\n\n' && sed -n '1,3000s/^/    /p' "$RUNNER_TEMP/check.txt"; } >>"$GITHUB_STEP_SUMMARY"
          # A fault may quote a file, and that must not be taken for a command to the runner.
          echo "::add-matcher::.github/faults.json"
          token=$(cat /proc/sys/kernel/random/uuid)
          echo "::stop-commands::$token"
          cat "$RUNNER_TEMP/check.txt"
          echo "::$token::"
          exit "$status"
      - name: Show the price changes
        run: |
          git archive HEAD^1 tariffs | tar --extract --directory "$RUNNER_TEMP"
          python .github/price_changes.py "$RUNNER_TEMP/tariffs" tariffs | tee --append "$GITHUB_STEP_SUMMARY"
      - name: Build the site, which refuses drafts
        run: sadzobnik build

  deploy:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
          cache: pip
      - run: pip install --editable .
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: sadzobnik build --site-url "$SITE_URL"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
