#!/usr/bin/env bash
# Times a whole evimeth call with its own DEFLATE encoder and with libdeflate's fastest level, in turn.
#   src/bench/deflate.sh SHEET WORK_FOLDER
# The genome of speed.sh suits it. REPEATS sets the number of pairs (default: 3). Needs GNU time.
set -euo pipefail
export LC_ALL=C
[ $# = 2 ] || {
  sed -n '2,4s/^# //p' "$0" >&2
  exit 1
}
evimeth=$(dirname "$0")/../../evimeth
mkdir -p "$2"
work=$(mktemp -d "$2/deflate.XXXXXX")
trap 'rm -rf "$work"' EXIT
"$evimeth" --version >&2

printf 'libdeflate\twall_s\tcpu_s\toutput_MB\n'
for _ in $(seq "${REPEATS:-3}"); do
  for library in false true; do
    JAVA_OPTS="-Xmx1g -Devimeth.libdeflate=$library ${JAVA_OPTS:-}" /usr/bin/time -o "$work/time" -f '%e %U %S' \
      "$evimeth" call --samples "$1" --output "$work/out/study" --quiet
    echo "$library $(cat "$work/time") $(du -sm "$work/out" | cut -f 1)"
    rm -r "$work/out"
  done
done | awk '
  { printf "%s\t%.1f\t%.1f\t%d\n", $1, $2, $3 + $4, $5; fflush(); wall[$1] += $2; cpu[$1] += $3 + $4 }
  END { printf "saved\t%.0f%%\t%.0f%%\n", 100 * (1 - wall["false"] / wall["true"]), 100 * (1 - cpu["false"] / cpu["true"]) }'
