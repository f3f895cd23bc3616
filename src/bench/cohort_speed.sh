#!/usr/bin/env bash
# Times evimeth on studies of many samples, with its default outputs, against a baseline from the same run.
#   src/bench/cohort_speed.sh WORK_FOLDER [JOB...]
# cohort         50 v 50 on 2 million sites, against gzip -dc of its files
# exact          the same with --fdr-method exact, against the default method
# exact-samples  --fdr-method exact on 1,000 samples of 60,000 sites, against 200 of them
# simulate       simulate of 50 v 50 on 300,000 sites, against call on them
# many           10,000 samples of 300 sites in a 512 MB heap, against gzip -dc; the other jobs have 1 GB
# The default is all five. Studies are kept in the folder between runs, and need 3 GB. Needs GNU time.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,9s/^# //p' "$0" >&2
  exit 1
}
work=$1
shift
[ $# -gt 0 ] || set -- cohort exact exact-samples simulate many
evimeth=$(dirname "$0")/../../evimeth
mkdir -p "$work"
# shellcheck source=src/bench/timing.sh
source "$(dirname "$0")/timing.sh"

prepare() {
  [ ! -f "$work/$1/samples.csv" ] || return 0
  case $1 in
    samples100-contig) "$evimeth" simulate --output "$work/$1" --replicates 50,50 --contigs 1 --sites 200000 ;;
    samples100) prepare samples100-contig && tile samples100-contig samples100 10 ;;
    samples1000) "$evimeth" simulate --output "$work/$1" --replicates 500,500 --contigs 3 --sites 20000 ;;
    samples1000-fifth)
      prepare samples1000
      mkdir -p "$work/$1"
      awk -F, -v OFS=, 'NR == 1 { print } NR % 5 == 2 { $3 = "../samples1000/" $3; print }' \
        "$work/samples1000/samples.csv" >"$work/$1/samples.csv"
      ;;
    samples10000) "$evimeth" simulate --output "$work/$1" --replicates 5000,5000 --contigs 1 --sites 300 ;;
  esac
} >&2

call() {
  prepare "$1"
  measure "$evimeth" call --samples "$work/$1/samples.csv" --output "$work/out/call" --quiet "${@:2}"
}

# Measures a job, and then its baseline.
pair() {
  case $1 in
    cohort) call samples100 && inflate samples100 ;;
    exact) call samples100 --fdr-method exact && call samples100 ;;
    exact-samples) call samples1000 --fdr-method exact && call samples1000-fifth --fdr-method exact ;;
    simulate)
      measure "$evimeth" simulate --output "$work/out/study" --replicates 50,50 --contigs 3 --sites 100000 &&
        call out/study
      ;;
    many) JAVA_OPTS="$JAVA_OPTS -Xmx512m" call samples10000 && inflate samples10000 ;;
    *) echo "unknown job: $1" >&2 && exit 1 ;;
  esac
}

"$evimeth" --version >&2
export JAVA_OPTS="-Xmx1g ${JAVA_OPTS:-}"
repeats=${REPEATS:-3}
printf 'job\twall_s\tcpu_s\tpeak_MB\tbaseline_s\tratio\n'
for job in "$@"; do
  for _ in $(seq "$repeats"); do
    pair "$job" | paste -s -d ' '
    rm -rf "$work/out"
  done >"$work/runs"
  median_run "$job" "$repeats"
done
