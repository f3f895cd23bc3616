# shellcheck shell=bash disable=SC2154
# What speed.sh and cohort_speed.sh share. Studies are folders in $work.

# Repeats a one-contig study as chr1 to chrN, in plain gzip.
tile() {
  local from=$work/$1 to=$work/$2 copies=$3
  mkdir -p "$to"
  # shellcheck disable=SC2016
  find "$from" -name '*.cov.gz' -print0 | xargs -0 -n 1 -P "$(nproc)" bash -c '
    for k in $(seq "$1"); do gzip -dc "$2" | cut -f2- | sed "s/^/chr$k\t/"; done | gzip -4 >"$0/${2##*/}"' "$to" "$copies"
  cp "$from/samples.csv" "$to/"
}

# Prints wall seconds, CPU seconds and peak megabytes.
measure() {
  /usr/bin/time -o "$work/time" -f '%e %U %S %M' "$@" >/dev/null
  awk '{ print $1, $2 + $3, int($4 / 1024) }' "$work/time"
}

# Measures gzip -dc of a study's files.
inflate() {
  mapfile -t inputs < <(awk -F, -v folder="$work/$1" 'NR > 1 { print folder "/" $3 }' "$work/$1/samples.csv")
  measure gzip -dc "${inputs[@]}"
}

# median_run JOB REPEATS prints the row of $work/runs with the median ratio.
median_run() {
  awk -v job="$1" '{ printf "%s\t%.1f\t%.1f\t%d\t%.2f\t%.2f\n", job, $1, $2, $3, $4, $1 / $4 }' "$work/runs" |
    sort -k6,6n | sed -n "$((($2 + 1) / 2))p"
}
