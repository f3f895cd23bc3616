# Sourced after lib.sh by the checks of the two workflows.
need_packages iproute2 python3 samtools

mkdir "$work/bin"
ln -s "$root/evimeth" "$work/bin/evimeth"
# The study's names hold commands that would make this file.
export CANARY=$work/canary PATH=$work/bin:$PATH LC_ALL=C.UTF-8
version=$(evimeth --version | cut -d ' ' -f 2)

# make_study ENGINE: writes the engine's inputs to $work/study/inputs.json, and a direct call's results to $work/direct.
make_study() {
  local arguments
  evimeth simulate --output "$work/simulated" --replicates 3,4 --sites 3000 \
    --batch-effect 0.5 --min-delta 0.4 --max-delta 0.7 2>/dev/null
  /usr/bin/python3 "$root/.ci/checks/workflows/study.py" "$work/simulated" "$work/study" "$1"
  mapfile -t arguments <"$work/study/call.args"
  evimeth call --quiet --output "$work/direct/study" "${arguments[@]}"
  [ "$(grep -v '^#' "$work/direct/study.dmr.bed" | cut -f 1 | uniq | xargs)" = "chr2 chr10 chr1" ] ||
    fail "the study should have DMRs on three contigs, in the reference's order"
}

# same_results DIRECT FOLDER: every file of the direct call is in the folder, and the tables and tracks are equal.
same_results() {
  local file name
  for file in "$1"/*; do
    name=${file##*/}
    case $name in
      # These give the inputs' paths, which an engine changes.
      *.summary.json | *.report.html) [ -s "$2/$name" ] || fail "$2/$name is missing" ;;
      # So does a workbook's warning about a file.
      *.xlsx) grep -q 'has no effect' "$1/study.summary.json" || cmp "$file" "$2/$name" || fail "$name differs" ;;
      *) cmp "$file" "$2/$name" || fail "$name differs from that of a direct call" ;;
    esac
  done
  /usr/bin/python3 - "$1/study.summary.json" "$2/study.summary.json" <<'PYTHON' || fail "the summaries differ"
import json, sys
direct, staged = (json.load(open(path)) for path in sys.argv[1:])
# An engine changes the paths among a sample's reading options.
for sample in direct["samples"] + staged["samples"]:
    sample["reading"] = {key: value for key, value in sample["reading"].items() if "/" not in str(value)}
for key in "control", "treatment", "model", "sites", "regions", "dropped", "samples":
    assert direct[key] == staged[key], key
PYTHON
  [ ! -e "$CANARY" ] || fail "a shell ran a command in a name"
}

# make_matrix_study: in the current folder, writes the example as matrix/study.*, with a sheet without files and with
# side files that name the contigs otherwise. A direct call's results are in direct-matrix.
make_matrix_study() {
  local example=$root/test-resources/example
  evimeth matrix --quiet --samples "$example/samples.csv" --output matrix/study
  cut -d , -f 1,2 "$example/samples.csv" >matrix/bare.csv
  printf 'chr1\tone\nchr2\ttwo\n' >matrix/aliases.txt
  printf 'two\t0\t20000\n' >matrix/mask.bed
  sed 's/^chr1\t/one\t/; s/^chr2\t/two\t/' "$example/genes.gtf" >matrix/genes.gtf
  evimeth call --quiet --samples matrix/bare.csv --count-matrix matrix/study --columns chrom=1,start=2 \
    --aliases matrix/aliases.txt --exclude matrix/mask.bed --annotate matrix/genes.gtf --output direct-matrix/study
  grep -q SIM1G direct-matrix/study.dmr.bed || fail "the aliases annotated nothing"
}
