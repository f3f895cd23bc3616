#!/usr/bin/env bash
# Times evimeth call, with its default outputs and a 1 GB heap, against gzip -dc of the same inputs in the same run.
#   src/bench/speed.sh WORK_FOLDER [JOB...]
# Jobs: chromosome tenth genome samples20 samples200 (default: all). Studies are kept in the folder between runs, and
# need 8 GB. With BENCH naming a folder that has simulate.py and dss.R, the 3 v 3 study comes from that simulator and
# the chromosome is also timed against DSS; otherwise it comes from evimeth simulate. Needs GNU time.
set -euo pipefail
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,6s/^# //p' "$0" >&2
  exit 1
}
work=$1
shift
[ $# -gt 0 ] || set -- chromosome tenth genome samples20 samples200
evimeth=$(dirname "$0")/../../evimeth
mkdir -p "$work"

# Repeats a one-contig study as chr1 to chrN.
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
    chromosome)
      if [ -n "${BENCH:-}" ]; then
        python3 -B "$BENCH/simulate.py" rep3 "$work/$1"
      else
        "$evimeth" simulate --output "$work/$1" --replicates 3,3 --contigs 1 --sites 300000
      fi
      ;;
    tenth) prepare chromosome && tile chromosome tenth 9 ;;
    genome) prepare chromosome && tile chromosome genome 94 ;;
    cohort) "$evimeth" simulate --output "$work/$1" --replicates 100,100 --contigs 1 --sites 30000 ;;
    samples200) prepare cohort && tile cohort samples200 100 ;;
    samples20)
      prepare samples200
      mkdir -p "$work/$1"
      awk -F, -v OFS=, 'NR == 1 { print } NR % 10 == 2 { $3 = "../samples200/" $3; print }' \
        "$work/samples200/samples.csv" >"$work/$1/samples.csv"
      ;;
    *) echo "unknown job: $1" && exit 1 ;;
  esac
} >&2

# Prints wall seconds, CPU seconds and peak megabytes.
measure() {
  /usr/bin/time -o "$work/time" -f '%e %U %S %M' "$@" >/dev/null
  awk '{ print $1, $2 + $3, int($4 / 1024) }' "$work/time"
}

"$evimeth" --version >&2
export JAVA_OPTS="-Xmx1g ${JAVA_OPTS:-}"
printf 'job\twall_s\tcpu_s\tpeak_MB\tgzip_s\ttimes_gzip\n'
for job in "$@"; do
  prepare "$job"
  sheet=$work/$job/samples.csv
  mapfile -t inputs < <(awk -F, -v folder="$work/$job" 'NR > 1 { print folder "/" $3 }' "$sheet")
  for _ in $(seq "${REPEATS:-3}"); do
    echo "$(measure "$evimeth" call --samples "$sheet" --output "$work/out/$job" --quiet) $(measure gzip -dc "${inputs[@]}")"
  done >"$work/runs"
  rm -rf "$work/out"
  # The run with the median ratio.
  awk -v job="$job" '{ printf "%s\t%.1f\t%.1f\t%d\t%.1f\t%.2f\n", job, $1, $2, $3, $4, $1 / $4 }' "$work/runs" |
    sort -k6,6n | sed -n "$(((${REPEATS:-3} + 1) / 2))p" | tee "$work/median"
  if [ "$job" = chromosome ] && [ -n "${BENCH:-}" ]; then
    measure "$BENCH/dss.R" "$sheet" "$work/dss" 2 | awk -v own="$(cut -f2 "$work/median")" \
      '{ printf "DSS\t%.1f\t%.1f\t%d\t\t%.0f times evimeth\n", $1, $2, $3, $1 / own }'
  fi
done
