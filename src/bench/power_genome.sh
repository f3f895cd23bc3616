#!/usr/bin/env bash
# Holds evimeth power on a simulated 3 v 3 genome against call on that genome: the recall, and the time in a 1 GB heap.
#   src/bench/power_genome.sh WORK_FOLDER [DELTA [SITES_OF_A_CONTIG]]
# The genome has 24 contigs, and is kept in the folder. Needs GNU time and bedtools.
set -euo pipefail
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
delta=${2:-0.1}
sites=${3:-1170000}
study=$1/power_${delta}_$sites
evimeth=${EVIMETH:-$(dirname "$0")/../../evimeth}

# Regions of 20 sites hold 1% of the sites, as power plants them.
[ -f "$study/samples.csv" ] || "$evimeth" simulate --output "$study" --contigs 24 --sites "$sites" --shapes flat \
  --effect-density 0.5 --min-effect-sites 20 --max-effect-sites 20 --min-delta "$delta" --max-delta "$delta"

for command in call power; do
  JAVA_OPTS=-Xmx1g /usr/bin/time -f "$command: %e s, %U s of processor time, %M kB" \
    "$evimeth" "$command" --samples "$study/samples.csv" --output "$study/out/$command" --quiet
done
rows() { grep -v '^#' "$1" | cut -f1-3; }
found=$(bedtools intersect -u -a <(rows "$study/truth.bed") -b <(rows "$study/out/call.dmr.bed") | wc -l)
echo "call found $found of $(rows "$study/truth.bed" | wc -l) regions that differ by $delta. power predicts:"
cut -f1-9 "$study/out/power.power.tsv"
rm -r "$study/out"
