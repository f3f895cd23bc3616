#!/usr/bin/env bash
# Toil, offline, runs the WDL workflow to the same tables and tracks as a direct call.
source "$(dirname "$0")/../lib.sh"
source .ci/checks/workflows/lib.sh
need_packages toil python3-wdlparse

for workflow in wdl/*.wdl; do
  grep -qF "\"evimeth:$version\"" "$workflow" || fail "$workflow names an image other than evimeth:$version"
done

/usr/bin/python3 - wdl/*.wdl <<'PYTHON' || fail "a workflow is not WDL 1.0"
import sys
from antlr4 import CommonTokenStream, FileStream
from wdlparse.v1.WdlV1Lexer import WdlV1Lexer
from wdlparse.v1.WdlV1Parser import WdlV1Parser
for workflow in sys.argv[1:]:
    parser = WdlV1Parser(CommonTokenStream(WdlV1Lexer(FileStream(workflow))))
    parser.document()
    if parser.getNumberOfSyntaxErrors():
        sys.exit(1)
PYTHON

# Toil 5.9 reads only part of WDL 1.0, so a copy runs, and what it lacks has been checked for syntax alone:
# - It has no container. It has neither sizes nor meta sections, and no placeholder in a string, which Toil cannot read.
# - Toil prints no file at all for the lines of an empty list, which the workflow itself allows for.
# - Toil prints an unset input as None, unless it is added to a string.
# - Without a container Toil does not enter the folder in which it evaluates glob(), so the commands from gather's on go there first.
# - Toil fails on an optional output that is absent, so each becomes a glob.
# - Toil cannot flatten a task's outputs, so one copy takes the stores of counts, and another those of split.
# Toil also needs distinct file names among one task's inputs, and no " or \ in an input that is a single string.
sed -E -e '/^    (docker|memory|disks):/d' -e 's/"~\{number\}"/number/' -e '/^  (parameter_)?meta \{/,/^  \}/d' \
  -e 's/([a-z-]+=)~\{(reference|reference_index|regions|control|treatment|chrom_sizes)\}/~{"\1" + \2}/' \
  -e '/^task gather/,$s|^    set -eu$|&; cd "$(dirname "~{write_lines([image])}")"|' \
  -e 's/^    File\? (\w+) = (name \+ "[^"]+)".*/    Array[File] \1 = glob(\2*")/' \
  -e '/^  Array\[File\] all_stores/d' wdl/evimeth.wdl >"$work/both.wdl"
sed 's/all_stores/counts.store/' "$work/both.wdl" >"$work/evimeth.wdl"
sed -e 's/all_stores/split.stores/' -e '/^  scatter (once/,/^  }/{/^  [s}]/d}' "$work/both.wdl" >"$work/united.wdl"

sed -E -e '/^    (docker|memory|disks):/d' -e '/^  (parameter_)?meta \{/,/^  \}/d' \
  -e 's|^    set -eu$|&; cd "$(dirname "~{write_lines([image])}")"|' wdl/outliers.wdl >"$work/outliers.wdl"

# run INPUTS FOLDER [WORKFLOW]
run() {
  TOIL_AWS_ZONE=us-west-2a AWS_EC2_METADATA_DISABLED=true \
    offline toil-wdl-runner "${3:-evimeth.wdl}" "$1" -o "$2" >"$2.log" 2>&1 || fail "$(tail -n 60 "$2.log")"
}

cd "$work"
ln -s "$root/test-resources" .
make_study wdl

# Toil mostly waits, so the runs share the time. The example has two options and the views, and no other optional input.
run study/inputs.json results &
study=$!
sed 's/^{/{"evimeth.test_options": ["--min-depth=3"], "evimeth.output_options": ["--outputs=regions,dmr-gz"], "evimeth.views": [["explore"], ["matrix", "--tiles=5000"], ["plot", "--gene=SIM2G1"]],/' \
  "$root/wdl/example.inputs.json" >example.json
run example.json example &
example=$!
# A trend within subjects needs further columns, and no groups.
/usr/bin/python3 - "$root/wdl/example.inputs.json" >trend.json <<'PYTHON'
import csv, json, sys
inputs = json.load(open(sys.argv[1]))
del inputs["evimeth.groups"]
columns = [["dose", "1", "2", "3", "4", "5", "6"], ["mouse", "a", "b", "a", "b", "a", "b"]]
files = [lanes[0] for lanes in inputs["evimeth.files"]]
with open("trend.csv", "w") as sheet:
    csv.writer(sheet).writerows(zip(["sample"] + inputs["evimeth.samples"], ["file"] + files, *columns))
print(json.dumps(inputs | {"evimeth.columns": columns, "evimeth.test_options": ["--predictor=dose", "--subject=mouse"]}))
PYTHON
run trend.json trend &
trend=$!
# Genotype by time, as slopes and as a factor.
sed 's/^{/{"evimeth.columns": [["day", "0", "1", "3", "0", "1", "3"]], "evimeth.test_options": ["--interaction=day:numeric"],/' \
  "$root/wdl/example.inputs.json" >slopes.json
/usr/bin/python3 - slopes.json >factor.json <<'PYTHON'
import csv, json, sys
inputs = json.load(open(sys.argv[1]))
def write(name, inputs):
    files = [lanes[0] for lanes in inputs["evimeth.files"]]
    columns = [["sample"] + inputs["evimeth.samples"], ["group"] + inputs["evimeth.groups"], ["file"] + files]
    with open(name, "w") as sheet:
        csv.writer(sheet).writerows(zip(*columns, *inputs["evimeth.columns"]))
write("slopes.csv", inputs)
rows = list(csv.DictReader(open("simulated/samples.csv")))
inputs |= {"evimeth.samples": [row["sample"] for row in rows], "evimeth.groups": [row["group"] for row in rows],
           "evimeth.files": [["simulated/" + row["file"]] for row in rows],
           "evimeth.columns": [["day", *"0130133"]], "evimeth.test_options": ["--interaction=day:factor"]}
write("factor.csv", inputs)
print(json.dumps(inputs))
PYTHON
(run slopes.json slopes && run factor.json factor) &
course=$!
# One table of all samples, with named columns and aliases.
make_matrix_study
/usr/bin/python3 - "$root/wdl/example.inputs.json" >united.json <<'PYTHON'
import json, sys
inputs = json.load(open(sys.argv[1]))
del inputs["evimeth.files"]
print(json.dumps(inputs | {
    "evimeth.count_matrix": ["matrix/study.methylated.tsv.gz", "matrix/study.depth.tsv.gz"],
    "evimeth.read_options": ["--columns=chrom=1,start=2"], "evimeth.option_files": ["matrix/aliases.txt"],
    "evimeth.test_options": ["--aliases=aliases.txt"], "evimeth.output_options": ["--aliases=aliases.txt"],
    "evimeth.exclusions": ["matrix/mask.bed"], "evimeth.annotations": ["matrix/genes.gtf"]}))
PYTHON
run united.json united united.wdl &
united=$!
# A cohort, with a background sample.
/usr/bin/python3 - "$root/wdl/example.inputs.json" >cohort.json <<'PYTHON'
import csv, json, sys
inputs = json.load(open(sys.argv[1]))
samples, files = inputs["evimeth.samples"], [lanes[0] for lanes in inputs["evimeth.files"]]
with open("cohort.csv", "w") as sheet:
    csv.writer(sheet).writerows(zip(["sample"] + samples, ["file"] + files, ["background", "yes"] + ["no"] * len(files)))
given = {"samples": samples, "files": files, "background": samples[:1], "options": ["--fdr=0.2"]}
print(json.dumps({"evimeth_outliers." + key: value for key, value in given.items()}))
PYTHON
run cohort.json cohort outliers.wdl &
cohort=$!
status=0
wait $cohort || status=1
wait $united || status=1
wait $course || status=1
wait $trend || status=1
wait $study || status=1
wait $example || status=1
[ $status = 0 ] || exit 1

same_results direct results
same_results direct-matrix united
evimeth outliers --quiet --samples cohort.csv --fdr 0.2 --output direct-cohort/cohort
cmp {direct-cohort,cohort}/cohort.outliers.json || fail "the workflow's outliers differ from those of the command"
mkdir unpacked
tar -xf results/igv-study.tar -C unpacked
tracks=$(grep -oP '<Resource [^>]*path="\K[^"]+' unpacked/study.igv.xml)
for track in $tracks; do
  cmp "direct/$track" "unpacked/$track" || fail "the IGV archive lacks $track"
done
grep -q '"reference": "indexed/' results/study.summary.json || fail "the reference's index was not used"
evimeth call --quiet --samples test-resources/example/samples.csv --annotate test-resources/example/genes.gtf \
  --min-depth 3 --outputs regions,dmr-gz --output direct-example/study
same_results direct-example example
evimeth call --quiet --samples trend.csv --predictor dose --subject mouse --annotate test-resources/example/genes.gtf \
  --output direct-trend/study
same_results direct-trend trend
for test in slopes:numeric factor:factor; do
  evimeth call --quiet --samples "${test%:*}.csv" --interaction "day:${test#*:}" \
    --annotate test-resources/example/genes.gtf --output "direct-${test%:*}/study"
  same_results "direct-${test%:*}" "${test%:*}"
done
evimeth matrix --quiet --samples test-resources/example/samples.csv --tiles 5000 --output direct-views/study
cmp {direct-views,example}/study.level.tsv.gz || fail "the workflow's matrix differs from that of the command"
[ -s example/study.explore.html ] && grep -q 'Called regions' example/study.SIM2G1.svg || fail "a view is missing"
