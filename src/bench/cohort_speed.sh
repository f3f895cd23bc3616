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

# Repeats a one-contig study as chr1 to chrN, in plain gzip.
tile() {
  local from=$work/$1 to=$work/$2 copies=$3
  mkdir -p "$to"
  # shellcheck disable=SC2016
  find "$from" -name '*.cov.gz' -print0 | xargs -0 -n 1 -P "$(nproc)" bash -c '
    for k in $(seq "$1"); do gzip -dc "$2" | cut -f2- | sed "s/^/chr$k\t/"; done | gzip -4 >"$0/${2##*/}"' "$to" "$copies"
  cp "$from/samples.csv" "$to/"
}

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

# Prints wall seconds, CPU seconds and peak megabytes.
measure() {
  /usr/bin/time -o "$work/time" -f '%e %U %S %M' "$@" >/dev/null
  awk '{ print $1, $2 + $3, int($4 / 1024) }' "$work/time"
}

call() {
  prepare "$1"
  measure "$evimeth" call --samples "$work/$1/samples.csv" --output "$work/out/call" --quiet "${@:2}"
}

inflate() {
  mapfile -t inputs < <(awk -F, -v folder="$work/$1" 'NR > 1 { print folder "/" $3 }' "$work/$1/samples.csv")
  measure gzip -dc "${inputs[@]}"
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
  # The run with the median ratio.
  awk -v job="$job" '{ printf "%s\t%.1f\t%.1f\t%d\t%.2f\t%.2f\n", job, $1, $2, $3, $4, $1 / $4 }' "$work/runs" |
    sort -k6,6n | sed -n "$(((repeats + 1) / 2))p"
done
