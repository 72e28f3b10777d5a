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
          cache-dependency-path: constraints.txt
      - run: pip install --constraint constraints.txt --editable .
      - name: Check the tariff files
        run: |
          status=0
          sadzobnik check --tariffs tariffs >"$RUNNER_TEMP/check.txt" 2>&1 || status=$?
          # GitHub pins only ten faults a step to their lines, so the summary lists them all.
          { printf '## Check\n\n' && sed -n '1,3000s/^/    /p' "$RUNNER_TEMP/check.txt"; } >>"$GITHUB_STEP_SUMMARY"
          echo "::add-matcher::.github/faults.json"
          .github/as_text.sh cat "$RUNNER_TEMP/check.txt"
          exit "$status"
      - name: Show the price changes
        env:
          REPORT_LANGUAGE: ${{ vars.REPORT_LANGUAGE }}
        run: |
          git archive HEAD^1 tariffs | tar --extract --directory "$RUNNER_TEMP"
          python .github/price_changes.py "$RUNNER_TEMP/tariffs" tariffs "$REPORT_LANGUAGE" >>"$GITHUB_STEP_SUMMARY"
      - name: Build the site, which refuses drafts
        run: .github/as_text.sh sadzobnik build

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
          cache-dependency-path: constraints.txt
      - run: pip install --constraint constraints.txt --editable . playwright
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: .github/as_text.sh sadzobnik build --site-url "$SITE_URL"
      - name: Open the calculator in a browser
        run: .github/as_text.sh python .github/open_calculator.py site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
