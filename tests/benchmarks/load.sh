#!/usr/bin/env bash
# A bounded load run against a server of its own, on a free port of loopback. The clients share the machine's cores with it.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'kill ${server:-} 2>/dev/null; wait; rm -rf "$scratch"' EXIT
export BEARING_ADVISOR_HOME=$scratch/home

dotnet publish src/BearingAdvisor.Cli --use-current-runtime -o "$scratch/bin" -v quiet
dotnet publish tests/benchmarks/Load -o "$scratch/clients" -v quiet
"$scratch/bin/bearing-advisor" serve --port 0 >"$scratch/log" &
server=$!
until port=$(grep -oP '127\.0\.0\.1:\K\d+' "$scratch/log"); do kill -0 "$server"; sleep 0.2; done
"$scratch/clients/Load" "$port"
