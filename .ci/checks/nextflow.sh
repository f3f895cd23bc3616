#!/usr/bin/env bash
# Real Nextflow, offline, runs the workflow to the same tables and tracks as a direct call.
source "$(dirname "$0")/../lib.sh"
source .ci/checks/workflows/lib.sh
[ -d nextflow/target/dependency ] ||
  mvn -B -q -f nextflow/pom.xml org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies

export NXF_OFFLINE=true NXF_DISABLE_CHECK_LATEST=true NXF_PLUGINS_DEFAULT=false
export NXF_HOME=$work/nxf-home NXF_ANSI_LOG=false

workflow=$root/nextflow/main.nf

# nextflow COMMAND ARGUMENT...: its messages go to $work/log. Without --add-opens, -resume redoes every task.
nextflow() {
  offline java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-opens=java.base/java.lang=ALL-UNNAMED \
    --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.fs=ALL-UNNAMED \
    -cp "$root/nextflow/target/dependency/*" nextflow.cli.Launcher "$@" >"$work/log" 2>&1
}

run() { nextflow run "$workflow" "$@"; }

# expect SUBMITTED CACHED ARGUMENT...: the run succeeds with these numbers of tasks.
expect() {
  local wanted="$1 $2" found
  shift 2
  run "$@" || fail "$(cat "$work/log")"
  found="$(grep -c 'Submitted process' "$work/log" || true) $(grep -c 'Cached process' "$work/log" || true)"
  [ "$found" = "$wanted" ] || fail "submitted and cached tasks: $found, not $wanted: $(cat "$work/log")"
}

# refused MESSAGE ARGUMENT...
refused() {
  local message=$1
  shift
  ! run "$@" && grep -qF -- "$message" "$work/log" || fail "expected '$message': $(cat "$work/log")"
}

! grep -rhoE "'?evimeth:[0-9][0-9.]*" nextflow/modules nextflow/nextflow* | grep -vF "evimeth:$version" ||
  fail "the workflow names an image other than evimeth:$version"
for file in nextflow/modules/evimeth/*/environment.yml nextflow/nextflow.config src/build/bioconda/meta.yaml; do
  grep -qE "(evimeth=|version = .)$version" "$file" || fail "$file names a version other than $version"
done

cd "$work"
make_study nextflow
# With no profile, tasks shrink to this machine, however few its processors.
study=(-params-file study/inputs.json --outdir "the results")
expect 13 0 "${study[@]}"
same_results direct "the results"
[ "$(grep -c "evimeth: $version" "the results/pipeline_info/versions.yml")" = 5 ] || fail "versions.yml lacks a module"

expect 0 13 "${study[@]}" -resume

# A new test recounts no sample. This one searches for regions, and gets an option through ext.args.
/usr/bin/python3 -c 'import json, sys; print(json.dumps(json.load(sys.stdin) | {"regions": None}))' \
  <study/inputs.json >search.json
echo "process { withName: EVIMETH_FIT { ext.args = '--min-delta 0.1' } }" >extra.config
expect 4 8 -profile local -params-file search.json -c extra.config --shards 2 --outdir searched -resume
mapfile -t arguments < <(grep -v '^--regions=' study/call.args)
evimeth call --quiet --output direct-search/study --min-delta 0.1 "${arguments[@]}"
same_results direct-search searched

expect 12 0 -profile test -stub-run --outdir stubs --save_counts
[ -f stubs/study.report.html ] && [ -f stubs/counts/control_1.evc ] || fail "the stub run published too little"

example=$root/test-resources/example
expect 14 0 -profile test --shards 1 --outdir viewed --tiles 5000 --explore --matrix --plot_genes SIM1G1,SIM2G1
evimeth matrix --quiet --samples "$example/samples.csv" --tiles 5000 --output direct-views/study
cmp {direct-views,viewed}/study.level.tsv.gz || fail "the workflow's matrix differs from that of the command"
[ -s viewed/study.explore.html ] && grep -q 'Called regions' viewed/study.SIM2G1.svg || fail "a view is missing"

# A cohort without groups: the counts of six samples, the sheet and the search.
expect 8 0 -profile test --outdir cohort --outliers_only --fdr 0.2
evimeth outliers --quiet --samples "$example/samples.csv" --annotate "$example/genes.gtf" --fdr 0.2 --output direct-cohort/study
cmp {direct-cohort,cohort}/study.outliers.bed || fail "the workflow's outliers differ from those of the command"

# One table of all samples, with named columns and aliases.
make_matrix_study
expect 6 0 --input matrix/bare.csv --count_matrix matrix/study --columns chrom=1,start=2 --aliases matrix/aliases.txt \
  --exclude matrix/mask.bed --annotate matrix/genes.gtf --plot_genes SIM2G1 --shards 1 --outdir united --save_counts
same_results direct-matrix united
[ -s united/counts/study.6.evc ] && grep -q SIM2G1 united/study.SIM2G1.svg || fail "a store or the figure is missing"

# A trend within subjects, from a sheet without groups; then every pair of three groups.
{ echo sample,Dose,mouse,file && awk -F, -v at="$example" 'NR > 1 { print $1 "," NR "," NR % 2 "," at "/" $3 }' "$example/samples.csv"; } >trend.csv
expect 10 0 --input trend.csv --shards 1 --outdir trend --predictor dose --subject mouse --outputs regions,dmr-gz
evimeth call --quiet --samples trend.csv --predictor dose --subject mouse --outputs regions,dmr-gz --output direct-trend/study
same_results direct-trend trend
awk -F, -v OFS=, '{ $2 = NR == 1 ? "group" : "g" int(NR / 2) } 1' trend.csv >many.csv
run --input many.csv --shards 2 --outdir many --contrasts pairs --no_tracks -resume || fail "$(cat "$work/log")"
evimeth call --quiet --samples many.csv --contrasts pairs --no-tracks --output direct-many/study
cmp {direct-many,many}/study.g3_vs_g1.sites.tsv.gz || fail "a contrast differs from that of the command"

# Genotype by time, as slopes and as a factor, from a workbook whose columns have other names.
{ echo Library,genotype,day,file && awk -F, -v at="$work/simulated" 'NR > 1 { print $1 "," $2 "," NR % 3 "," at "/" $3 }' simulated/samples.csv; } >course.csv
need_packages python3-openpyxl
/usr/bin/python3 -c 'import csv, openpyxl
book = openpyxl.Workbook()
for row in csv.reader(open("course.csv")):
    book.active.append(row)
book.save("course.xlsx")'
for kind in numeric factor; do
  run --input course.xlsx --sample_column library --group_column genotype --interaction day:$kind --shards 2 \
    --outdir $kind --no_tracks --explore -resume || fail "$(cat "$work/log")"
  evimeth call --quiet --samples course.csv --sample-column library --group-column genotype --interaction day:$kind \
    --no-tracks --output direct-$kind/study
  same_results direct-$kind $kind
done

# From a git URL, with every parameter a string as in Nextflow 26.04, on a folder laid out as methylseq's. The site's
# configuration sets two parameters, and gives the first try of the fit too small a heap.
mkdir clone
git -C "$root" ls-files -z nextflow nextflow.config | (cd "$root" && xargs -0 cp --parents -t "$work/clone")
git -C clone init -q -b main
git -C clone add .
git -C clone -c user.name=evimeth -c user.email=evimeth@localhost commit -q -m workflow
git clone -q --bare clone evimeth.git

coverage=aligned/bismark/methylation_calls/methylation_coverage
mkdir -p $coverage ${coverage/bismark/bismark_hisat}
printf 'sample,group\n' | tee groups.csv | sed 's/$/,file/' >files.csv
for row in s1:a:control_1 s10:a:control_2 s1_1:b:control_3 s2:b:treatment_1 s3:c:treatment_2 s4:c:treatment_3; do
  IFS=: read -r sample group source <<<"$row"
  counts=$coverage/${sample}_1_val_1_bismark_bt2_pe.deduplicated.bismark.cov.gz
  [ "$sample" != s4 ] || counts=${coverage/bismark/bismark_hisat}/s4_1_val_1_bismark_hisat2_pe.bismark.cov.gz
  cp "simulated/$source.cov.gz" "$counts"
  echo "$sample,$group" >>groups.csv
  echo "$sample,$group,$counts" >>files.csv
done
cat >site.config <<'CONFIG'
params.container = 'site/image'
params.queue = 'site-queue'
params.site_name = 'unknown to the schema'
process { withName: EVIMETH_FIT { memory = { task.attempt == 1 ? 6.MB : 1.GB } } }
trace { enabled = true; file = 'trace.txt'; fields = 'process,attempt,exit,container,queue' }
CONFIG
# Offline, Nextflow runs only what it has pulled.
nextflow pull "file:$work/evimeth.git" || fail "$(cat "$work/log")"
workflow=file:$work/evimeth.git NXF_DISABLE_PARAMS_TYPE_DETECTION=true \
  expect 11 0 -c site.config --input groups.csv --methylseq aligned --outdir site --shards 2 --min_depth 2 \
  --omnibus --no_tracks --save_counts --inverted false --validate_params false
evimeth call --quiet --samples files.csv --omnibus --no-tracks --min-depth 2 --output direct-site/study
same_results direct-site site
[ -f site/counts/s10.evc ] && [ ! -e site/study.igv.xml ] || fail "a switch that came as a string was misread"
grep -qP 'FIT\t1\t137\t' trace.txt && grep -qP 'FIT\t2\t0\t' trace.txt || fail "a full heap was not retried: $(cat trace.txt)"
grep -qP 'GATHER.*\tsite/image\tsite-queue$' trace.txt || fail "the site's parameters were ignored: $(cat trace.txt)"

echo s5,c >>groups.csv
refused "groups.csv:8: the sample 's5' has no counts" --input groups.csv --methylseq aligned
NXF_DISABLE_PARAMS_TYPE_DETECTION=true refused '--omnibus is true or false' -profile test --omnibus maybe --save_counts
refused '--covariate is not a parameter' -profile test --covariate batch
printf 'sample\tgroup\tfile\na\tcontrol\tfile://%s\nb\ttreatment\tabsent.cov\n' "$work/simulated/control_1.cov.gz" >bad.tsv
refused "bad.tsv:3: $work/absent.cov: no such file" --input bad.tsv
