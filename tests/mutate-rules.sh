#!/usr/bin/env bash
# Measures how many of the rules' numbers the cases hold: tests/mutate-rules.sh [START OF A RULE ID]...
set -euo pipefail
exec dotnet run --project "$(dirname "$0")/RuleMutations" -- "$@"
