#!/usr/bin/env bash
# Compares the processor time of a whole evimeth call with its own DEFLATE encoder and with libdeflate's fastest level.
#   src/bench/deflate.sh SHEET WORK_FOLDER
# The studies genome and dense of speed.sh suit it. REPEATS sets the number of pairs (default: 3). Needs GNU time.
set -euo pipefail
export LC_ALL=C
[ $# = 2 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
evimeth=$(dirname "$0")/../../evimeth
sheet=$1
mkdir -p "$2"
work=$(mktemp -d "$2/deflate.XXXXXX")
trap 'rm -rf "$work"' EXIT
"$evimeth" --version >&2

call() {
  JAVA_OPTS="-Xmx1g -Devimeth.libdeflate=$1 ${JAVA_OPTS:-}" /usr/bin/time -o "$work/$1.time" -f '%U %S' \
    "$evimeth" call --samples "$sheet" --output "$work/$1/study" --quiet
}

printf 'libdeflate\tuser_s\tsystem_s\toutput_MB\n'
for _ in $(seq "${REPEATS:-3}"); do
  # The two run side by side, so that whatever slows the machine slows both.
  call false &
  call true
  wait $!
  for library in false true; do
    echo "$library $(cat "$work/$library.time") $(du -sm "$work/$library" | cut -f 1)"
    rm -r "${work:?}/$library"
  done
done | awk '
  { printf "%s\t%.1f\t%.1f\t%d\n", $1, $2, $3, $4; fflush(); cpu[$1] += $2 + $3 }
  END { printf "saved\t%.0f%% of the processor time\n", 100 * (1 - cpu["false"] / cpu["true"]) }'
