#!/usr/bin/env bash
# Times evimeth call, with its default outputs and a 1 GB heap, against gzip -dc of the same inputs in the same run.
#   src/bench/speed.sh WORK_FOLDER [JOB...]
# Jobs: chromosome scaffolds genome chh cram nanopore dense contigs, which are the default, and tenth samples20
# samples200 dss. dense, which gets a 512 MB heap, and contigs are made from the chr21_*.cov.gz files of H1 and IMR90 in
# the folder DATA (default: ../shared/data); without those they are skipped.
# The jobs of cohort_speed.sh, which are cohort exact exact-samples simulate many, are in the default too.
# Studies are kept in the folder between runs, and need 16 GB. Needs GNU time, numpy, scipy and samtools.
set -euo pipefail
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,8s/^# //p' "$0" >&2
  exit 1
}
work=$1
shift
[ $# -gt 0 ] || set -- chromosome scaffolds genome chh cram nanopore dense contigs cohort exact exact-samples simulate many
bench=$(dirname "$0")
evimeth=$bench/../../evimeth
data=${DATA:-$bench/../../../shared/data}
mkdir -p "$work"
# shellcheck source=src/bench/timing.sh
source "$(dirname "$0")/timing.sh"

prepare() {
  [ ! -f "$work/$1/samples.csv" ] || return 0
  case $1 in
    chromosome) python3 -B "$bench/simulate.py" rep3 "$work/$1" ;;
    scaffolds | chh) prepare chromosome && python3 -B "$bench/reshape.py" "$1" "$work/chromosome" "$work/$1" ;;
    tenth) prepare chromosome && tile chromosome tenth 9 ;;
    genome) prepare chromosome && tile chromosome genome 94 ;;
    real)
      mkdir -p "$work/$1"
      cp "$data"/chr21_{h1,imr90}_r{1,2}.cov.gz "$work/$1/"
      {
        echo sample,group,file
        printf '%s,control,chr21_%s.cov.gz\n' h1_r1 h1_r1 h1_r2 h1_r2
        printf '%s,treatment,chr21_%s.cov.gz\n' imr90_r1 imr90_r1 imr90_r2 imr90_r2
      } >"$work/$1/samples.csv"
      ;;
    dense) prepare real && tile real dense 94 ;;
    contigs) prepare real && python3 -B "$bench/reshape.py" "$1" "$work/real" "$work/$1" ;;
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

call() {
  local options=() heap=1g
  [ "$1" != dense ] || heap=512m
  [ "$1" != chh ] || options=(--context CHH)
  # Removing an earlier run's gigabytes is no part of a run.
  rm -rf "${work:?}/out/$1"
  JAVA_OPTS="-Xmx$heap ${JAVA_OPTS:-}" measure "$evimeth" call --samples "$work/$1/samples.csv" --output "$work/out/$1/study" \
    --quiet "${options[@]}"
}

# Scaffolds and contigs are set against the same sites on one contig, and every other study against reading its files.
baseline() {
  if [ "$1" = scaffolds ]; then
    call chromosome
  elif [ "$1" = contigs ]; then
    prepare real && call real
  else
    inflate "$1"
  fi
}

"$evimeth" --version >&2
printf 'job\twall_s\tcpu_s\tpeak_MB\tbaseline_s\tratio\n'
for job in "$@"; do
  case $job in
    cram | nanopore)
      [ -f "$work/alignments/long.bam" ] || python3 -B "$bench/make_alignments.py" "$work/alignments" >&2
      JAVA_OPTS="-Xmx1g ${JAVA_OPTS:-}" "$bench/alignments.sh" "$work/alignments/$([ "$job" = cram ] && echo short.cram || echo long.bam)" "$work/alignments/genome.fa"
      continue
      ;;
    cohort | exact | exact-samples | simulate | many)
      "$bench/cohort_speed.sh" "$work" "$job" | tail -n +2
      continue
      ;;
    dense | contigs)
      if [ ! -f "$work/real/samples.csv" ] && [ ! -f "$data/chr21_h1_r1.cov.gz" ]; then
        echo "skipped $job: $data has no chr21_h1_r1.cov.gz" >&2
        continue
      fi
      ;;
    dss)
      prepare chromosome
      measure "$bench/dss.R" "$work/chromosome/samples.csv" "$work/dss" 2 | awk '{ printf "DSS\t%.1f\t%.1f\t%d\n", $1, $2, $3 }'
      continue
      ;;
  esac
  prepare "$job"
  # A job of a few seconds needs more runs to even out the host's load.
  case $job in
    chromosome | scaffolds | contigs) repeats=${REPEATS:-15} ;;
    *) repeats=${REPEATS:-3} ;;
  esac
  for _ in $(seq "$repeats"); do
    echo "$(call "$job") $(baseline "$job")"
  done >"$work/runs"
  rm -rf "$work/out"
  median_run "$job" "$repeats"
done
