#!/usr/bin/env bash
# tabix finds the same rows as a scan, through a .tbi and through a .csi, and bedtools reads every table.
source "$(dirname "$0")/../lib.sh"
need_packages tabix bedtools

rows() { gzip -dcf "$1" | { grep -v '^#' || true; }; }

# same_rows FILE CONTIG START END, 0-based and half-open
same_rows() {
  cmp <(tabix "$1" "$2:$(($3 + 1))-$4") \
    <(rows "$1" | awk -v contig="$2" -v from="$3" -v to="$4" '$1 == contig && $2 < to + 0 && $3 > from + 0') ||
    fail "tabix and a scan differ on $*"
}

# check PREFIX SHIFT: the study's sites begin SHIFT bases into each contig.
check() {
  local file contig start
  for file in "$1.sites.tsv.gz" "$1.regions.tsv.gz" "$1.dmc.bed.gz" "$1.dmr.bed.gz"; do
    bgzip --test "$file"
    [ "$(tabix --list-chroms "$file" | xargs)" = "chr1 chr2 chr10" ] || fail "$file lists the wrong contigs"
    tabix --only-header "$file" | tail -n 1 | grep -q '^#chrom' || fail "$file has no header"
    for contig in chr1 chr2 chr10; do
      same_rows "$file" "$contig" 0 2000000000
      for start in 0 16383 131071 300000 555555; do
        same_rows "$file" "$contig" $(($2 + start)) $(($2 + start + 20000))
      done
    done
  done
  for file in "$1".{sites.tsv.gz,regions.tsv.gz,dmc.bed,dmr.bed}; do
    [ -n "$(rows "$file")" ] || fail "$file is empty"
    cmp <(bedtools intersect -u -a "$file" -b "$file") <(rows "$file") || fail "bedtools misreads $file"
  done
  cmp <(bedtools intersect -c -a "$1.dmr.bed" -b "$1.sites.tsv.gz" | awk '{ print $NF }') \
    <(rows "$1.dmr.bed" | cut -f 11) || fail "n_sites is not the number of sites that bedtools finds in each DMR"
}

./evimeth simulate --output "$work" --sites 10000 --min-delta 0.4 --max-delta 0.7 2>/dev/null
./evimeth call --quiet --samples "$work/samples.csv" --outputs default,dmc-gz,dmr-gz --output "$work/run"
[ -f "$work/run.sites.tsv.gz.tbi" ] || fail "no .tbi"
check "$work/run" 0

# The same study, moved so that each contig crosses 2^29.
moved=$((2 ** 29 - 310000))
for file in "$work"/*.cov.gz; do
  gzip -dc "$file" | awk -v by="$moved" -v OFS='\t' '{ $2 += by; $3 += by; print }' | gzip -1 >"$work/moved"
  mv "$work/moved" "$file"
done
./evimeth call --quiet --samples "$work/samples.csv" --outputs default,dmc-gz,dmr-gz --output "$work/run"
[ -f "$work/run.sites.tsv.gz.csi" ] && [ ! -e "$work/run.sites.tsv.gz.tbi" ] || fail ".csi should replace .tbi"
check "$work/run" "$moved"
