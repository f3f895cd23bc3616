#!/usr/bin/env bash
# Times evimeth outliers on 25 to 100 samples, against a 50 v 50 call on the same counts, in a 1 GB heap.
#   src/bench/outliers_speed.sh WORK_FOLDER
set -euo pipefail
work=${1:?give a work folder}
evimeth=${EVIMETH:-$(dirname "$0")/../../evimeth}
[ -f "$work/samples.csv" ] || "$evimeth" simulate --output "$work" --replicates 50,50 --contigs 1 --sites 300000 --null

# measure LABEL COMMAND SHEET
measure() {
  local TIMEFORMAT="$1: %R s, and %U s of processor time"
  time JAVA_OPTS=-Xmx1g "$evimeth" "$2" --quiet --samples "$work/$3" --output "$work/out/$2"
}

measure "call, 50 v 50" call samples.csv
for samples in 25 50 100; do
  head -n $((samples + 1)) "$work/samples.csv" >"$work/first.csv"
  measure "outliers, $samples samples" outliers first.csv
done
