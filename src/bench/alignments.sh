#!/usr/bin/env bash
# Times evimeth counts on an alignment file, in a 1 GB heap, against samtools view -c in the same run.
#   src/bench/alignments.sh READS.bam [GENOME.fa] [REPEATS]
# Prints the best wall time of each, its CPU time and peak memory, and the ratios. Needs samtools and GNU time.
set -euo pipefail
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
reads=$1
genome=${2:-}
repeats=${3:-3}
evimeth=$(dirname "$0")/../../evimeth
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

measure() {
  local name=$1
  shift
  /usr/bin/time -a -o "$work/$name" -f '%e %U %S %M' "$@" >/dev/null
}

"$evimeth" --version
export JAVA_OPTS="-Xmx1g ${JAVA_OPTS:-}"
for _ in $(seq "$repeats"); do
  measure samtools samtools view -c ${genome:+--reference "$genome"} "$reads"
  for threads in 1 2; do
    measure "threads$threads" "$evimeth" counts "$reads" ${genome:+--reference "$genome"} \
      --threads "$threads" --quiet --output "$work/counts.cov.gz"
  done
done

for name in samtools threads1 threads2; do
  echo "$name $(sort -n "$work/$name" | head -n 1)"
done | awk '
  BEGIN { print "run\twall_s\tcpu_s\tpeak_MB\twall_ratio\tcpu_ratio" }
  NR == 1 { wall = $2 > 0 ? $2 : 0.01; cpu = $3 + $4 > 0 ? $3 + $4 : 0.01 }
  { printf "%s\t%.2f\t%.2f\t%d\t%.2f\t%.2f\n", $1, $2, $3 + $4, $5 / 1024, $2 / wall, ($3 + $4) / cpu }'
