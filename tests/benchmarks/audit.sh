#!/usr/bin/env bash
# Times `audit show` and filtered lists, as whole ReadyToRun processes, on logs of 100 and 100 000 records. Needs hyperfine and 1.2 GB of disk.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

dotnet publish src/BearingAdvisor.Cli --use-current-runtime --self-contained false -p:PublishReadyToRun=true -o "$scratch/bin" -v quiet
dotnet publish tests/benchmarks/AuditFiller -o "$scratch/filler" -v quiet

for count in 100 100000; do
  export BEARING_ADVISOR_HOME=$scratch/$count
  "$scratch/filler/AuditFiller" "$BEARING_ADVISOR_HOME" "$count"
  echo "$count records: $(($(wc -c <"$BEARING_ADVISOR_HOME/audit.db") / count)) bytes each"
  audit="$scratch/bin/bearing-advisor audit"
  id=$($audit list --to 2015-01-03 --kind advise --limit 1 | awk 'NR == 2 { print $1 }')
  hyperfine -N --warmup 3 --runs 20 -n show "$audit show $id" \
    -n "list by bearing and verdict" "$audit list --bearing 6308 --verdict pass" \
    -n "list by rule and date" "$audit list --rule life.check --to 2015-01-03" \
    -n "list by tag" "$audit list --tag P-7" \
    -n "list with no match" "$audit list --kind advise --verdict fail" | grep -E '^Benchmark|Time \('
  time $audit verify
done
