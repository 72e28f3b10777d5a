#!/usr/bin/env bash
# Runs a command whose output may quote a file or its name, so that the runner takes no line of it for a command.
token=$(cat /proc/sys/kernel/random/uuid)
echo "::stop-commands::$token"
"$@" 2>&1
status=$?
printf '\n::%s::\n' "$token"
exit "$status"
