#!/usr/bin/env bash
# Time and peak memory of `vibration`, as a whole ReadyToRun process, on 60 s at 48 kHz as WAV and as CSV. Needs python3 and GNU time.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export BEARING_ADVISOR_HOME=$scratch/home

dotnet publish src/BearingAdvisor.Cli --use-current-runtime --self-contained false -o "$scratch/bin" -v quiet
python3 - "$scratch" <<'PYTHON'
import array, math, random, sys, wave
random.seed(1)
since_knock = ((i / 48000) % (1 / 107.36) for i in range(60 * 48000))
samples = array.array("h", (int(random.gauss(0, 600) + 5000 * math.exp(-2000 * t) * math.sin(math.tau * 3300 * t)) for t in since_knock))
with wave.open(sys.argv[1] + "/60s.wav", "wb") as file:
    file.setparams((1, 2, 48000, 0, "NONE", ""))
    file.writeframes(samples.tobytes())
with open(sys.argv[1] + "/60s.csv", "w") as file:
    file.writelines(f"{i / 48000:.7f},{sample / 32768:.6f}\n" for i, sample in enumerate(samples))
PYTHON

"$scratch/bin/bearing-advisor" vibration --bearing "SKF 6205" --rpm 1797 >/dev/null
for file in wav wav wav csv csv csv; do
  env time -f "$file: %e s, %M kB" "$scratch/bin/bearing-advisor" vibration "$scratch/60s.$file" --bearing "SKF 6205" --rpm 1797 --scale 1g | sed -n 1p
done
