#!/usr/bin/env bash
# Times a whole `advise` process, published ReadyToRun, against an empty console program. Needs hyperfine.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export BEARING_ADVISOR_HOME=$scratch/home

publish() { dotnet publish "$1" --use-current-runtime --self-contained false -p:PublishReadyToRun=true -o "$2" -v quiet; }
dotnet new console -o "$scratch/empty" >/dev/null
publish "$scratch/empty" "$scratch/bin"
publish src/BearingAdvisor.Cli "$scratch/bin"

advise="$scratch/bin/bearing-advisor advise examples/gearbox.yaml"
hyperfine -N --warmup 3 --runs 20 -n empty "$scratch/bin/empty" -n advise "$advise" -n "advise --json" "$advise --json"
