#!/usr/bin/env bash
# A command that is killed while it writes leaves no output: nothing after SIGTERM, only a hidden folder after SIGKILL.
source "$(dirname "$0")/../lib.sh"

./evimeth simulate --output "$work/study" --replicates 1,1 --sites 100000 2>/dev/null
for group in control treatment; do
  ./evimeth counts --quiet "$work/study/${group}_1.cov.gz" --output "$work/$group.evc"
done
fitted=(--counts "$work/control.evc" "$work/treatment.evc" --model "$work/study.evm")
./evimeth fit --quiet --samples "$work/study/samples.csv" "${fitted[@]:0:3}" --output "$work/study.evm"
./evimeth scan --quiet "${fitted[@]}" --output "$work/1.evs"

# interrupt SIGNAL TEMPORARY COMMAND...: sends the signal once a temporary file that matches the pattern has bytes.
interrupt() {
  local signal=$1 temporary=$2 folder=$work/$3-$1 pid status=0
  shift 2
  mkdir "$folder"
  ./evimeth "$@" --quiet --threads 1 --output "$folder/out" 2>"$work/log" &
  pid=$!
  until [ -n "$(find "$folder" -type f -name "$temporary" -size +0 2>/dev/null)" ]; do
    kill -0 "$pid" 2>/dev/null || fail "$1 ended before it could be killed: $(cat "$work/log")"
    sleep 0.005
  done
  kill -s "$signal" "$pid"
  wait "$pid" 2>/dev/null || status=$?
  [ "$status" = $((128 + $(kill -l "$signal"))) ] || fail "$1 gave status $status after SIG$signal"
  [ -z "$(ls "$folder")" ] || fail "$1 left $(ls "$folder") after SIG$signal"
  [ "$signal" = KILL ] || [ -z "$(ls -A "$folder")" ] || fail "$1 left temporary files after SIG$signal"
}

for signal in TERM KILL; do
  interrupt $signal '*' counts "$work/study/control_1.cov.gz" "$work/study/treatment_1.cov.gz"
  interrupt $signal '*.part' scan "${fitted[@]}"
  interrupt $signal '*.part' gather "${fitted[@]}" "$work/1.evs"
  interrupt $signal '*.part' call --samples "$work/study/samples.csv"
done

# What SIGKILL leaves of a shard is no shard, and does not hinder the next run.
status=0
./evimeth gather --quiet --output "$work/out" "${fitted[@]}" -- "$work"/scan-KILL/.evimeth-*/*.part 2>"$work/log" || status=$?
[ $status = 2 ] && grep -q 'truncated' "$work/log" || fail "gather took part of a shard: $(cat "$work/log")"
./evimeth scan --quiet "${fitted[@]}" --output "$work/scan-KILL/out"
cmp "$work/1.evs" "$work/scan-KILL/out"
