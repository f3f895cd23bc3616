#!/usr/bin/env bash
# The blocks of docs/recipes.md run as they are printed, and load what the run's summary says is there.
source "$(dirname "$0")/../lib.sh"
need_packages r-base-core r-cran-data.table r-bioc-rtracklayer r-bioc-bsseq python3-pandas

blocks() { awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$root/docs/recipes.md"; }

# One library a group, and domains, give q-values that are too small for a double.
./evimeth simulate --output "$work" --contigs 1 --sites 12000 --shapes domain,flat --replicates 1,1 --depth 30 2>/dev/null
cd "$work"
PATH=$root:$PATH bash -e <(blocks sh) 2>log || fail "$(cat log)"
evimeth=$root/evimeth
"$evimeth" call --quiet --samples samples.csv --annotate genes.gtf --min-delta 1 --output out/none
export DMRS=$(grep -vc '^#' out/study.dmr.bed) DMCS=$(grep -vc '^#' out/study.dmc.bed)

cat <(blocks r) "$root/.ci/checks/outputs/recipes.R" >recipes.R
Rscript recipes.R >log 2>&1 || fail "$(tail log)"
cat <(blocks python) "$root/.ci/checks/outputs/recipes.py" | /usr/bin/python3 -
echo "R and pandas load $DMRS regions and $DMCS sites"
