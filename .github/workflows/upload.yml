# Turns a spreadsheet or a PDF that is uploaded into inbox/ into a checked pull request.
name: Upload

on:
  push:
    branches: ["**"]
    paths: ["inbox/**", "!inbox/README.md"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  import:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: write
      pull-requests: write
      statuses: write
    env:
      DEFAULT_BRANCH: main
      REPORT_LANGUAGE: ${{ vars.REPORT_LANGUAGE == 'sk' && 'sk' || 'en' }}
      RUN_URL: ${{ github.server_url }}/${{ github.repository }}/actions/runs/${{ github.run_id }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install, with OCR for scans
        run: |
          sudo apt-get update && sudo apt-get install --yes tesseract-ocr tesseract-ocr-slk
          pip install --constraint constraints.txt --editable ".[ocr]"
      - id: import
        name: Import the uploaded files
        env:
          BEFORE: ${{ github.event.before }}
        run: |
          # A new branch has no commit before this push.
          git cat-file -e "$BEFORE^{commit}" 2>/dev/null || BEFORE=$(git merge-base HEAD "origin/$DEFAULT_BRANCH")
          python -u .github/import_uploads.py "$BEFORE" "$REPORT_LANGUAGE" >"$RUNNER_TEMP/report.txt" 2>&1 ||
            echo "refused=true" >>"$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v6
        with:
          name: review-pages
          path: tariffs/review
          if-no-files-found: ignore
      - name: Open a pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: .github/as_text.sh .github/propose.sh "upload-$GITHUB_RUN_NUMBER" "Add the uploaded prices" "$RUNNER_TEMP/report.txt"
      - name: Say that a file was refused
        if: steps.import.outputs.refused
        run: |
          echo "::error::A file was refused. The summary of this run says why. Mend it and upload it again."
          exit 1
