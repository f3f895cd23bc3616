#!/usr/bin/env bash
# The annotation of DMCs and DMRs agrees with bedtools closest and bedtools intersect, from GTF and from GFF3.
source "$(dirname "$0")/../lib.sh"
need_packages bedtools python3

./evimeth simulate --output "$work/study" --sites 10000 --min-delta 0.5 --max-delta 0.7 \
  --effect-density 8 --max-effect-sites 25 2>/dev/null
python3 .ci/checks/outputs/annotation.py make "$work"
for genes in genes.gtf.gz genes.gff3; do
  ./evimeth call --quiet --no-tracks --samples "$work/study/samples.csv" --output "$work/run" \
    --annotate "$work/$genes" --annotate "$work/enhancers.bed" --annotate "$work/cpg_islands.bed"
  for calls in dmc dmr; do
    python3 .ci/checks/outputs/annotation.py check "$work" "$work/run.$calls.bed"
  done
done
