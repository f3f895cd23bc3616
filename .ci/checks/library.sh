#!/usr/bin/env bash
# A separate Maven project depends on the installed library, runs the vignette and adds a count format and a site test.
source "$(dirname "$0")/../lib.sh"
example=test-resources/example

mvn -B -q -Dmaven.test.skip=true install
version=$(./evimeth --version | cut -d ' ' -f 2)

# holds JAR PATTERN
holds() { jar tf "$1" | grep -E "$2" >/dev/null; }
artifact=target/evimeth-$version
holds "$artifact-sources.jar" 'org/evimeth/api/Experiment.java' || fail "the sources jar lacks the API"
holds "$artifact-javadoc.jar" 'org/evimeth/api/Experiment.html' || fail "the Javadoc lacks the API"
! holds "$artifact-javadoc.jar" 'org/evimeth/(cli/|call/Decision)' || fail "the Javadoc shows internal classes"
! holds "$artifact.jar" '^(htsjdk|picocli|log4j2)' || fail "the library is shaded"
! holds target/evimeth-cli.jar 'log4j/core/' || fail "the runnable jar holds log4j-core"

cp -r test-resources/library "$work/project"
mvn -B -q -f "$work/project/pom.xml" package dependency:build-classpath -Dmdep.outputFile="$work/classpath"
plugins=$work/project/target/evimeth-example-1.jar
! grep -E 'barclay|log4j|picocli|jopt' "$work/classpath" || fail "the library forces the command line's dependencies"

java -cp "$plugins:$(cat "$work/classpath")" org.example.Vignette "$example/samples.csv" "$work/library/study"
./evimeth call --quiet --samples "$example/samples.csv" --min-depth 3 --max-depth 500 --min-delta 0.1 \
  --output "$work/call/study"
diff -r "$work/library" "$work/call" || fail "the vignette and call wrote different files"

# The example again, in the plugin's format.
mkdir "$work/tally"
sed 's/\.cov\.gz/.txt/' "$example/samples.csv" >"$work/tally/samples.csv"
for file in "$example"/*.cov.gz; do
  gzip -dc "$file" | awk -v OFS='\t' 'BEGIN { print "seq", "base", "kept", "converted" } { print $1, $2, $5, $6 }' \
    >"$work/tally/$(basename "$file" .cov.gz).txt"
done

export EVIMETH_PLUGINS=$plugins
./evimeth call --help >"$work/help"
grep -qw tally "$work/help" && grep -qw welch "$work/help" || fail "call --help does not list the plugins"
./evimeth CallDifferentialMethylation --help | grep -w welch >/dev/null || fail "the GATK front does not list the test"

./evimeth call --quiet --samples "$work/tally/samples.csv" --test welch --output "$work/tally/study"
grep -q '"format": "tally"' "$work/tally/study.summary.json" || fail "the format was not detected"
grep -q '"test": "welch"' "$work/tally/study.summary.json" || fail "the test was not used"

# The runnable jar's GATK front says nothing with --QUIET, even when "null" makes Barclay log a warning.
./evimeth CallDifferentialMethylation --QUIET --samples "$example/samples.csv" --test welch -L chr1 -L null \
  -O "$work/gatk/study" >"$work/said" 2>&1
[ ! -s "$work/said" ] || fail "the GATK front printed: $(cat "$work/said")"
cmp "$work/tally/study.sites.tsv.gz" "$work/gatk/study.sites.tsv.gz" || fail "the plugin's format gave other counts"

./evimeth call --quiet --samples "$example/samples.csv" --output "$work/default/study"
! cmp -s "$work/default/study.sites.tsv.gz" "$work/gatk/study.sites.tsv.gz" || fail "the plugin's test changed nothing"
