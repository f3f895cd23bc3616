#!/usr/bin/env bash
# Holds evimeth power on a simulated 3 v 3 genome against call on that genome: the recall, and the time in a 1 GB heap.
#   src/bench/power_genome.sh WORK_FOLDER [SITES_OF_A_CONTIG]
# The genome has 24 contigs and differences of 0.1, and is kept in the folder. Needs GNU time and bedtools.
set -euo pipefail
export LC_ALL=C
[ $# -ge 1 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
sites=${2:-1170000}
study=$1/power_$sites
evimeth=${EVIMETH:-$(dirname "$0")/../../evimeth}

# One run of 20 sites in each 2,000, with the share of its reads that must flip to move its level by 0.1 either way.
choose() {
  awk -v OFS='\t' 'BEGIN { srand(1) }
    $1 != contig || $2 - last > 1000 { n = x = m = 0 }
    { contig = $1; last = $2 }
    NR > 2000 * regions {
      if (!n++) first = $2
      x += $5; m += $5 + $6
      if (n < 20) next
      up = x / m < 0.1 || (x / m < 0.9 && rand() < 0.5)
      print $1, first - 1, $2, up, 0.1 / (up ? 1 - x / m : x / m)
      regions++; n = x = m = 0
    }'
}

flip() {
  awk -v OFS='\t' -v truth="$study/planted.bed" -v seed="$1" 'BEGIN { srand(seed); while ((getline <truth) > 0)
      for (at = $2 + 1; at <= $3; at++) chance[$1, at] = $4 ? $5 : -$5 }
    ($1, $2) in chance {
      p = chance[$1, $2]
      for (free = p > 0 ? $6 : $5; free > 0; free--) if (rand() < (p > 0 ? p : -p)) { $5 += p > 0 ? 1 : -1; $6 -= p > 0 ? 1 : -1 }
      $4 = 100 * $5 / ($5 + $6)
    } 1'
}

if [ ! -f "$study/ready" ]; then
  "$evimeth" simulate --output "$study" --contigs 24 --sites "$sites" --null
  # The same seed gives the same genome, whose true levels a deep sample without variation shows.
  "$evimeth" simulate --output "$study/other" --contigs 24 --sites "$sites" --null --replicates 1,1 --depth 100 --regional-sd 0 --site-sd 0
  gzip -dc "$study/other/control_1.cov.gz" | choose >"$study/planted.bed"
  for k in 1 2 3; do
    gzip -dc "$study/treatment_$k.cov.gz" | flip "$k" | gzip -4 >"$study/flipped"
    mv "$study/flipped" "$study/treatment_$k.cov.gz"
  done
  rm -r "$study/other"
  touch "$study/ready"
fi

for command in call power; do
  JAVA_OPTS=-Xmx1g /usr/bin/time -f "$command: %e s, %U s of processor time, %M kB" \
    "$evimeth" "$command" --samples "$study/samples.csv" --output "$study/out/$command" --quiet
done
found=$(grep -v '^#' "$study/out/call.dmr.bed" | cut -f1-3 | bedtools intersect -u -a "$study/planted.bed" -b - | wc -l)
echo "call found $found of $(wc -l <"$study/planted.bed") regions. power predicts:"
cut -f1-9 "$study/out/power.power.tsv"
rm -r "$study/out"
