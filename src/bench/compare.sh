#!/usr/bin/env bash
# Scores evimeth, DSS and the pooled baselines on one seed of each scenario, and prints recall / false share.
#   src/bench/compare.sh WORK_FOLDER [SEED]
# Studies and DSS's results are kept between runs.
set -euo pipefail
[ $# -ge 1 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
bench=$(dirname "$0") work=$1 seed=${2:-1}
evimeth=$(dirname "$0")/../../evimeth

cell() {
  python3 -B "$bench/score.py" "$study" "$1" "$2" |
    awk -F '[ =]' '{ printf " %.2f / %.2f |", $6, $4 }'
}

call() {
  "$evimeth" call --samples "$study/samples.csv" --output "$study/run" --quiet --no-tracks "${covariates[@]}" "$@"
}

regions='| Regions | evimeth | evimeth, e-BH | DSS |\n|---|---|---|---|'
sites='| Sites | evimeth | Classic FSEB | Fisher | Score | DSS |\n|---|---|---|---|---|---|'
for scenario in pair pair-reads rep2 rep3 rep3-noisy rep6-batch; do
  study=$work/$scenario-$seed
  covariates=()
  [[ $scenario != *batch ]] || covariates=(--covariate batch)
  [ -f "$study/positions.npy" ] || python3 -B "$bench/simulate.py" "$scenario" "$study" --seed "$seed"
  [ -f "$study/dss.regions.1e-2.bed" ] || "$bench/dss.R" "$study/samples.csv" "$study/dss" >&2
  call
  regions+="\n| $scenario |$(cell regions "$study/run.dmr.bed")"
  sites+="\n| $scenario |$(cell sites "$study/run.dmc.bed")"
  call --fdr-method ebh
  regions+="$(cell regions "$study/run.dmr.bed")$(cell regions "$study/dss.regions.1e-5.bed")"
  for test in classic fisher score; do
    call --test "$test"
    sites+=$(cell sites "$study/run.dmc.bed")
  done
  sites+=$(cell sites "$study/dss.sites.bed")
done
printf '%b\n\n%b\n' "$regions" "$sites"
