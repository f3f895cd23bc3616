#!/usr/bin/env bash
# The README's example from a fresh copy of the sources, through a link, and from the unpacked archive; then a full disk.
source "$(dirname "$0")/../lib.sh"
need_packages util-linux bsdutils

example=$(sed -n 's/^\(\.\/evimeth call .*test-resources\/example.*\)/\1/p' README.md | head -n 1)
[ -n "$example" ] || fail "the README has no example command"

mkdir "$work/fresh copy"
git ls-files -z | xargs -0 cp --parents -t "$work/fresh copy"
(cd "$work/fresh copy" && bash -c "$example") 2>"$work/log" || fail "the example failed in a fresh copy: $(cat "$work/log")"
grep -q building "$work/log" || fail "the launcher did not build the jar"
expected="$work/fresh copy/out/example"
grep -q '^chr' "$expected.dmr.bed" || fail "the example called no region"

mkdir "$work/bin" "$work/elsewhere"
ln -s "../fresh copy/evimeth" "$work/bin/evimeth"
cd "$work/elsewhere"
JAVA_OPTS='-Xmx77m -XshowSettings:vm' ../bin/evimeth --version >"$work/log" 2>&1
grep -q 'Max. Heap Size.*7[0-9]\.' "$work/log" || fail "JAVA_OPTS was not honoured"
! grep -q building "$work/log" || fail "a current jar was built again"
touch "$work/fresh copy/src/main/java/org/evimeth/cli/Main.java"
../bin/evimeth --version >"$work/log" 2>&1
grep -q building "$work/log" || fail "a stale jar was not built again"

archive=$(find "$root/target" -maxdepth 1 -name 'evimeth-*.tar.gz' | head -n 1)
[ -n "$archive" ] || fail "there is no archive; run mvn verify first"
tar -xzf "$archive"
cd evimeth-*/
bash -c "$example" 2>"$work/log" || fail "the example failed in the archive: $(cat "$work/log")"
cmp out/example.sites.tsv.gz "$expected.sites.tsv.gz"
! grep -q $'\r' "$work/log" || fail "the log has a progress bar"
TERM=xterm script -qec "$example" /dev/null </dev/null >"$work/log"
grep -q 'Scanning sites and regions \[' "$work/log" || fail "a terminal got no progress bar"

./evimeth outliers --samples test-resources/example/samples.csv --output out/cohort --quiet 2>"$work/log" &&
  ./evimeth power --samples test-resources/example/samples.csv --replicates 3 --runs 2 --output out/plan --quiet 2>"$work/log" &&
  [ -s out/cohort.outliers.html ] && [ -s out/plan.power.html ] || fail "outliers or power failed in the archive: $(cat "$work/log")"

cp test-resources/example/control_1.cov.gz "$work/témoin.cov.gz"
LC_ALL=C ./evimeth call --control-file "$work/témoin.cov.gz" --treatment-file test-resources/example/treatment_1.cov.gz \
  --output "$work/résultat" --quiet
[ -s "$work/résultat.summary.json" ] || fail "accented names do not work in the C locale"

# A limit on address space: one that suffices, one that does not, and one that the user's heap exceeds.
(ulimit -v 2000000 && bash -c "$example --quiet") || fail "the example failed under ulimit -v"
for limited in 'ulimit -v 200000' 'ulimit -v 2000000; export JAVA_OPTS=-Xmx4g'; do
  status=0
  bash -c "$limited; $example" 2>"$work/log" || status=$?
  [ $status = 2 ] && grep -q 'ulimit -v' "$work/log" || fail "status $status after '$limited': $(cat "$work/log")"
done

mkdir -p "$work/old java/bin"
printf '#!/bin/sh\necho "openjdk version \\"1.8.0_402\\"" >&2\n' >"$work/old java/bin/java"
chmod +x "$work/old java/bin/java"
for version in 1.8.0_402 11.0.2; do
  status=0
  JAVA_HOME="$work/old java" ./evimeth --version 2>"$work/log" || status=$?
  [ $status = 2 ] && grep -q "17 or later.* is $version" "$work/log" || fail "Java $version gave: $(cat "$work/log")"
  echo 'JAVA_VERSION="11.0.2"' >"$work/old java/release"
done

# Disks that fill up while reading, while scanning and while writing.
mkdir "$work/small"
for size in 64k 400k 800k; do
  # shellcheck disable=SC2016
  unshare --mount --map-root-user bash -c '
    mount -t tmpfs -o "size=$1" tmpfs "$0"
    ./evimeth call --samples test-resources/example/samples.csv --output "$0/study" --quiet
    echo "status $? left $(ls -A "$0" | wc -l)"' "$work/small" "$size" >"$work/log" 2>&1
  grep -q 'No space left' "$work/log" && grep -qx 'status 2 left 0' "$work/log" && ! grep -q $'^\tat ' "$work/log" ||
    fail "a disk of $size: $(cat "$work/log")"
done
echo "install: the example runs from the sources and the archive, and a full disk leaves nothing"
