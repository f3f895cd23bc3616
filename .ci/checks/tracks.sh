#!/usr/bin/env bash
# pyBigWig, @gmod/bbi and igv.js read back every track, raw and zoomed, on contigs in the order chr1, chr2, chr10.
source "$(dirname "$0")/../lib.sh"
source .ci/browser.sh
need_packages python3-pybigwig

# check NAME [OPTION...]: simulates a study, calls it, and gives its tracks to the two libraries.
check() {
  local study=$work/$1
  shift
  ./evimeth simulate --output "$study" "$@" 2>/dev/null
  ./evimeth call --quiet --samples "$study/samples.csv" --output "$study/run" --hub hg38 \
    --annotate "$study/genes.gtf" --annotate "$study/islands.bed"
  /usr/bin/python3 .ci/checks/outputs/tracks.py "$study/run" >"$study/expected.json"
  offline_node .ci/checks/outputs/bbi.mjs "$study/run" "$study/expected.json"
}

check planted --sites 10000 --min-delta 0.4 --max-delta 0.7
[ "$(grep -v '^#' "$work/planted/run.dmr.bed" | cut -f 1 | uniq | xargs)" = "chr1 chr2 chr10" ] ||
  fail "the study should have DMRs on chr1, chr2 and chr10"
check null --sites 1000 --null
# More than 256 contigs give the contig tree and the indexes a second level.
check scaffolds --contigs 300 --sites 100 --min-delta 0.5 --max-delta 0.7 --effect-density 10 --max-effect-sites 20

for study in planted null; do
  offline_node .ci/checks/outputs/igv.mjs "$work/$study/run" "$work/$study/expected.json"
done
