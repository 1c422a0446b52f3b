#!/usr/bin/env bash
# Usage: fuzz.sh [DRAWS [SEED]]. Runs the parsers' property tests for longer than CI does. A failure is repeated by its seed.
set -euo pipefail
cd "$(dirname "$0")/.."
export FUZZ="${1:-500000} ${2:-$RANDOM}"
echo "Draws and seed: $FUZZ"
dotnet test -c Release --filter ParserPropertyTests
