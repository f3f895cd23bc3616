#!/usr/bin/env bash
# Desktop IGV's own readers load every file of the session, and every other file that is meant for a browser.
source "$(dirname "$0")/../lib.sh"
need_packages igv iproute2

example=$root/test-resources/example
call() { ./evimeth call --quiet --samples "$example/samples.csv" --output "$work/$1" "${@:2}"; }
call annotated --annotate "$example/genes.gtf" --annotate "$example/islands.bed"
call 'plain tiles' --tiles 1000
call none --min-delta 1
./evimeth simulate --output "$work/broad" --sites 12000 --shapes domain --replicates 1,1 --depth 30 2>/dev/null
./evimeth call --quiet --samples "$work/broad/samples.csv" --output "$work/domains"
grep -q domains.track.bed "$work/domains.igv.xml" || fail "the session has no domains"
offline java -Djava.awt.headless=true -Duser.home="$work" -cp /usr/share/java/igv.jar \
  .ci/checks/outputs/DesktopIgv.java "$work"/{annotated,'plain tiles',none,domains} 2>&1 | grep -v '^INFO'
