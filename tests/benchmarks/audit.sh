#!/usr/bin/env bash
# Times `audit show` and filtered lists, as whole ReadyToRun processes, on logs of 100 and 100 000 records.
# Needs hyperfine and 500 MB of disk.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

dotnet publish src/BearingAdvisor.Cli --use-current-runtime --self-contained false -o "$scratch/bin" -v quiet
dotnet publish tests/benchmarks/AuditFiller -o "$scratch/filler" -v quiet

for count in 100 100000; do
  "$scratch/filler/AuditFiller" "$scratch/$count" "$count"
  echo "$count records: $(($(wc -c <"$scratch/$count/audit.db") / count)) bytes each"
done

# Each question goes to both logs in turn, so that a slow spell of the machine hits both.
audit() { echo "env BEARING_ADVISOR_HOME=$scratch/$1 $scratch/bin/bearing-advisor audit"; }
id() { $(audit "$1") list --to 2015-01-03 --kind advise --limit 1 | awk 'NR == 2 { print $1 }'; }
compare() { hyperfine -N --warmup 3 --runs 20 -n "100: $1" "$(audit 100) $1" -n "100000: ${2:-$1}" "$(audit 100000) ${2:-$1}" | grep -E '^Benchmark|Time \('; }
compare "show $(id 100)" "show $(id 100000)"
compare "list --bearing 6308 --verdict pass"
compare "list --rule life.check --to 2015-01-03"
compare "list --tag P-7 --from 2015-01-01"
compare "list --kind advise --verdict fail"
time $(audit 100000) verify
