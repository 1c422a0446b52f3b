#!/usr/bin/env bash
# Usage: fuzz.sh [DRAWS [SEED]]. Runs the parsers' property tests for longer than CI does, and tries the
# invariants of the advice on 2000 ordinary duties. A failure is repeated by its seed.
set -euo pipefail
cd "$(dirname "$0")/.."
export FUZZ="${1:-500000} ${2:-$RANDOM}"
echo "Draws and seed: $FUZZ"
BEARING_ADVISOR_DUTIES=2000 dotnet test -c Release --filter "ParserPropertyTests|InvariantTests"
