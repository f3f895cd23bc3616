#!/usr/bin/env bash
# Reports open in Chromium with no console error and no request, show names as text, sort, search and fit the page.
# MultiQC reads the custom content.
source "$(dirname "$0")/../lib.sh"
source .ci/browser.sh
need_packages multiqc

# call NAME SHEET [OPTION...]
call() {
  ./evimeth call --quiet --no-tracks --output "$work/$1" --samples "${@:2}"
  reports+=("$work/$1")
}

reports=()
example=$root/test-resources/example
printf '<b>first</b>\t\tSIM1G1\tSIM1G2\tSIM1G3\tSIM2G1\n' >"$work/sets.gmt"
call example "$example/samples.csv" --annotate "$example/genes.gtf" --annotate "$example/islands.bed" --gene-sets "$work/sets.gmt"

./evimeth simulate --output "$work/flat" --sites 1000 --replicates 2,2 --null 2>/dev/null
call no-calls "$work/flat/samples.csv" --min-delta 0.9
grep -q 'No difference in methylation was found' "$work/no-calls.report.html" || fail "the null study has calls"

./evimeth simulate --output "$work/many" --contigs 200 --sites 30 --replicates 70,70,60 2>/dev/null
sed -e 's/^control_1,control/control_1,treatment/' -e 's/,control,/,wild type,/' -e 's/,treatment,/,mutant,/' \
  "$work/many/samples.csv" >"$work/many/renamed.csv"
call omnibus "$work/many/renamed.csv" --omnibus

sed -e "s|[^,]*cov.gz|$example/&|" -e 's/^control_1,control/control_1,treatment/' "$example/samples.csv" >"$work/wrong.csv"
call mislabelled "$work/wrong.csv"
grep -q 'control_1 <span class=flag>' "$work/mislabelled.report.html" || fail "the wrong label is not flagged"

long=$(printf 'long%.0s' {1..50})
cat >"$work/hostile.csv" <<SHEET
sample,group,file
<script>alert(1)</script>,<img src=x onerror=alert(2)>,$example/control_1.cov.gz
$long,$long,$example/treatment_1.cov.gz
SHEET
printf 'chr1\t0\t2000000\t</svg><script>alert(3)</script>\nchr2\t0\t1\tempty\nchr10\t0\t9000\t%s\n' "$long" >"$work/given.bed"
call hostile "$work/hostile.csv" --control '<img src=x onerror=alert(2)>' --treatment "$long" --regions "$work/given.bed"

data=$root/../shared/data
if [ -d "$data" ]; then
  {
    echo sample,group,file
    for sample in h1_r1 h1_r2 imr90_r1 imr90_r2; do echo "$sample,${sample%_*},$data/chr21_$sample.cov.gz"; done
  } >"$work/real.csv"
  call real "$work/real.csv" --control h1 --treatment imr90
else
  echo "skipped H1 v IMR90: ../shared is absent"
fi

offline_node .ci/checks/outputs/report.mjs "${reports[@]}"

./evimeth explore --quiet --samples "$example/samples.csv" --annotate "$example/genes.gtf" --output "$work/example"
./evimeth explore --quiet --samples "$work/many/renamed.csv" --output "$work/crowd"
./evimeth explore --quiet --samples "$work/hostile.csv" --output "$work/hostile"
./evimeth power --quiet --samples "$work/wrong.csv" --runs 2 --depth 5,20 --replicates 2,4 --sample-cost 90 --output "$work/plan"
offline_node .ci/checks/outputs/report.mjs "$work"/{example,crowd,hostile}.explore.html "$work/plan.power.html"

echo 'no_version_check: true' >"$work/multiqc.yaml"
multiqc --quiet --force --config "$work/multiqc.yaml" --outdir "$work/multiqc" "$work"/{example,hostile}_mqc.json
grep -q '^treatment_3' "$work"/multiqc/multiqc_data/*treatment_versus_control_samples.txt || fail "MultiQC has no table"
! grep -q '<script>alert' "$work/multiqc/multiqc_report.html" || fail "a name is markup in MultiQC's page"
