#!/usr/bin/env bash
# Commits what an import changed, checks it, and opens or updates its pull request.
#
#   .github/propose.sh BRANCH TITLE REPORT
#
# REPORT is a file with the import's output. It quotes file names and other people's text, so it goes only into
# code blocks, and never into the log, where a line can be a command to the runner.
set -euo pipefail
branch=$1 title=$2 report=$3
body=$RUNNER_TEMP/body.md

as_code() { tr -d '\r' <"$1" | sed -n '1,300s/^/    /p'; }

{ printf '## Import\n\n' && as_code "$report"; } | tee --append "$GITHUB_STEP_SUMMARY" >"$body"
git add --all tariffs inbox
if git diff --cached --quiet; then
  echo "Nothing to propose."
  exit 0
fi
git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
  commit --quiet --message "$title"

# Other workflows wait for a person's approval on a pull request that a workflow opens, so this one checks it.
state=success verdict="The files pass the check. Compare the prices with their source, then merge."
if ! sadzobnik check --tariffs tariffs >"$RUNNER_TEMP/check.txt" 2>&1; then
  state=failure verdict="The files have faults. Mend them before merging."
elif grep --quiet ': draft: ' "$RUNNER_TEMP/check.txt"; then
  state=failure verdict="The drafts have marks. Settle and delete each one before merging."
fi
rm -rf "$RUNNER_TEMP/tariffs"
git archive "$(git merge-base HEAD "origin/$DEFAULT_BRANCH")" tariffs | tar --extract --directory "$RUNNER_TEMP"
{
  printf '\n## Check\n\n**%s**\n\n' "$verdict"
  as_code "$RUNNER_TEMP/check.txt"
  printf '\nPress **Approve workflows to run**, if it shows below, to have the site built as a trial too.\n'
  if [ -d tariffs/review ]; then
    printf '\nThe review pages are under Artifacts in [this run](%s).\n' "$RUN_URL"
  fi
  echo
  python .github/price_changes.py "$RUNNER_TEMP/tariffs" tariffs "$REPORT_LANGUAGE" 2>/dev/null || true
} | tee --append "$GITHUB_STEP_SUMMARY" >>"$body"
if [ "$(wc --bytes <"$body")" -gt 60000 ]; then # GitHub takes 65 536 characters
  truncate --size 60000 "$body"
  sed --in-place '$d' "$body"
  printf '\nThe rest is in the summary of [this run](%s).\n' "$RUN_URL" >>"$body"
fi

gh auth setup-git
if [ -n "$(gh pr list --head "$branch" --state open --json number --jq '.[].number')" ]; then
  git push --quiet origin "HEAD:refs/heads/$branch"
  gh pr comment "$branch" --body-file "$body"
else
  git push --quiet --force origin "HEAD:refs/heads/$branch"
  gh pr create --base "$DEFAULT_BRANCH" --head "$branch" --title "$title" --body-file "$body"
fi
gh api --silent "repos/$GITHUB_REPOSITORY/statuses/$(git rev-parse HEAD)" \
  --raw-field context=tariffs --raw-field "state=$state" --raw-field "description=$verdict" \
  --raw-field "target_url=$RUN_URL"
echo "proposed=true" >>"$GITHUB_OUTPUT"
