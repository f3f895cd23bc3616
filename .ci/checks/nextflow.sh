#!/usr/bin/env bash
# Real Nextflow, offline, runs the workflow to the same tables and tracks as a direct call.
source "$(dirname "$0")/../lib.sh"
source .ci/checks/workflows/lib.sh
[ -d nextflow/target/dependency ] ||
  mvn -B -q -f nextflow/pom.xml org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies

export NXF_OFFLINE=true NXF_DISABLE_CHECK_LATEST=true NXF_PLUGINS_DEFAULT=false
export NXF_HOME=$work/nxf-home NXF_ANSI_LOG=false

# run ARGUMENT...: runs the workflow, with its messages in $work/log. Without --add-opens, -resume redoes every task.
run() {
  offline java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-opens=java.base/java.lang=ALL-UNNAMED \
    --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.fs=ALL-UNNAMED \
    -cp "$root/nextflow/target/dependency/*" nextflow.cli.Launcher run "$root/nextflow/main.nf" "$@" >"$work/log" 2>&1
}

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

cd "$work"
make_study nextflow
study=(-profile local -params-file study/inputs.json --outdir "the results")
expect 11 0 "${study[@]}"
same_results direct "the results"
[ "$(grep -c "evimeth: $version" "the results/pipeline_info/versions.yml")" = 4 ] || fail "versions.yml lacks a module"

expect 0 11 "${study[@]}" -resume

# A new test recounts no sample. This one searches for regions, and gets an option through ext.args.
/usr/bin/python3 -c 'import json, sys; print(json.dumps(json.load(sys.stdin) | {"regions": None}))' \
  <study/inputs.json >search.json
echo "process { withName: EVIMETH_FIT { ext.args = '--min-delta 0.1' } }" >extra.config
expect 4 6 -profile local -params-file search.json -c extra.config --shards 2 --outdir searched -resume
mapfile -t arguments < <(grep -v '^--regions=' study/call.args)
evimeth call --quiet --output direct-search/study --min-delta 0.1 "${arguments[@]}"
same_results direct-search searched

expect 11 0 -profile test -stub-run --outdir stubs --save_counts
[ -f stubs/study.report.html ] && [ -f stubs/counts/control_1.evc ] || fail "the stub run published too little"

refused '--covariate is not a parameter' -profile test --covariate batch
printf 'sample\tgroup\tfile\na\tcontrol\tfile://%s\nb\ttreatment\tabsent.cov\n' "$work/simulated/control_1.cov.gz" >bad.tsv
refused "bad.tsv:3: $work/absent.cov: no such file" --input bad.tsv
