#!/usr/bin/env bash
# Times whole processes of the tool, installed as the README says, against an empty console program.
# Given a commit, it times that one in place of the working tree. Needs hyperfine and GNU time.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export BEARING_ADVISOR_HOME=$scratch/home

if [ $# -gt 0 ]; then
  git clone --quiet --no-checkout . "$scratch/source"
  git -C "$scratch/source" checkout --quiet --detach "$(git rev-parse "$1")"
  cd "$scratch/source"
fi

dotnet new console -o "$scratch/empty" >/dev/null
dotnet publish "$scratch/empty" -o "$scratch/bin" -v quiet

# A version of its own keeps NuGet from serving an earlier run's package out of its cache.
version=0.0.0-benchmark.$(date +%s)
dotnet pack -o "$scratch/packages" -p:Version="$version" -v quiet
dotnet tool install BearingAdvisor.Cli --version "$version" --source "$scratch/packages" --tool-path "$scratch/bin"

# Else the first audit writes would wait for the build's files to reach the disk.
sync

advise="$scratch/bin/bearing-advisor advise examples/gearbox.yaml"
hyperfine -N --warmup 3 --runs 20 \
  --prepare true -n empty "$scratch/bin/empty" \
  --prepare "rm -rf $BEARING_ADVISOR_HOME" -n "first answer" "$advise" \
  --prepare true -n "later advise" "$advise"

# Rows of five series and 17 bores, each with its own load and speed. Without a bearing they are advised.
list() {
  awk -v rows="$1" -v named="$2" 'BEGIN {
    srand(1); split("62|63|NU 2|302|222", series, "|"); print "tag,bearing,bore_mm,radial_load_N,axial_load_N,speed_rpm,required_life_h"
    for (i = 1; i <= rows; i++) {
      kind = 1 + int(5 * rand()); code = 4 + int(17 * rand()); if (kind == 5 && code < 8) code = 8
      load = (5 * code) ^ 1.5 * (2 + 18 * rand()); thrust = kind == 3 ? 0 : load * int(3 * rand()) * 0.15
      printf "P-%d,%s,%d,%d,%d,%d,20000\n", i, named ? sprintf("%s%02d", series[kind], code) : "", 5 * code, load, thrust, 100 + 2900 * rand()
    } }' >"$scratch/list.csv"
}

for run in "10000 1 checks" "1000 0 advices"; do
  read -r rows named what <<<"$run"
  list "$rows" "$named"
  rm "$BEARING_ADVISOR_HOME/audit.db"
  /usr/bin/time -q -f "$rows $what: %e s, %M KB" "$scratch/bin/bearing-advisor" batch "$scratch/list.csv" --out "$scratch/out.csv" >/dev/null || [ $? = 1 ]
  echo "$(($(wc -c <"$BEARING_ADVISOR_HOME/audit.db") / rows)) bytes a record"
done
