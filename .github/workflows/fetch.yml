# Opens a pull request with any new release of Eurostat's prices, and with drafts of the new decisions on the
# pages in .github/fetch-pages.txt.
name: Fetch

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

concurrency: fetch

jobs:
  # GitHub switches a schedule off after 60 days with no commit. Enabling it anew restarts that count.
  stay-on:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - name: Keep the schedule on
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh api --method PUT "repos/$GITHUB_REPOSITORY/actions/workflows/fetch.yml/enable"

  fetch:
    runs-on: ubuntu-latest
    timeout-minutes: 300
    permissions:
      contents: write
      pull-requests: write
      statuses: write
    env:
      DEFAULT_BRANCH: main
      REPORT_LANGUAGE: ${{ vars.REPORT_LANGUAGE == 'sk' && 'sk' || 'en' }}
      RUN_URL: ${{ github.server_url }}/${{ github.repository }}/actions/runs/${{ github.run_id }}
      BRANCH: fetched-decisions
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Go on from the last run's pull request, if it is still open
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          cp .github/fetch-pages.txt "$RUNNER_TEMP"
          if [ -n "$(gh pr list --head "$BRANCH" --state open --json number --jq '.[].number')" ]; then
            git checkout --quiet --detach "origin/$BRANCH"
          fi
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install, with OCR for scans
        run: |
          sudo apt-get update && sudo apt-get install --yes tesseract-ocr tesseract-ocr-slk
          pip install --constraint constraints.txt --editable ".[ocr]"
      - id: fetch
        name: Fetch the new statistics and decisions
        env:
          PYTHONUNBUFFERED: "1"
          TQDM_DISABLE: "1"
        run: |
          sadzobnik fetch --statistics --pages-from "$RUNNER_TEMP/fetch-pages.txt" --out tariffs --limit 100 \
            --lang "$REPORT_LANGUAGE" >"$RUNNER_TEMP/report.txt" 2>&1 || echo "failed=true" >>"$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v6
        with:
          name: review-pages
          path: tariffs/review
          if-no-files-found: ignore
      - id: propose
        name: Open a pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: .github/as_text.sh .github/propose.sh "$BRANCH" "Add the fetched prices" "$RUNNER_TEMP/report.txt"
      - name: Say what failed, where no pull request does
        if: steps.fetch.outputs.failed && !steps.propose.outputs.proposed
        run: |
          echo "::error::A page or a file could not be fetched. The summary of this run says why."
          exit 1
