#!/usr/bin/env bash
# SAM, BAM and CRAM as samtools writes them, in any order and through a pipe, give the counts that the reads were made
# with; and tabix indexes the output.
source "$(dirname "$0")/../lib.sh"
need_packages samtools tabix python3

python3 .ci/checks/inputs/reads.py "$work"
samtools sort -o "$work/sorted.bam" "$work/reads.sam"
samtools collate -o "$work/collated.bam" "$work/sorted.bam"
samtools view -C -T "$work/genome.fa" -o "$work/sorted.cram" "$work/sorted.bam"
# Layouts of CRAM that take different paths through the reader.
layouts=(version=3.1 lossy_names=1 embed_ref=1 no_ref=1 multi_seq_per_slice=1 seqs_per_slice=37)
for layout in "${layouts[@]}"; do
  samtools view -O "cram,$layout" -T "$work/genome.fa" -o "$work/$layout.cram" "$work/sorted.bam"
done
bgzip -c "$work/genome.fa" >"$work/genome.fa.gz"

check() {
  ./evimeth counts "$1" --reference "$work/$2" --threads "${3:-2}" --quiet --output "$work/counts.cov.gz"
  gzip -dc "$work/counts.cov.gz" | cut -f1,2,5,6 | cmp - "$work/expected.tsv" || fail "$1 gives other counts"
}
for reads in reads.sam sorted.bam collated.bam sorted.cram "${layouts[@]/%/.cram}"; do
  check "$work/$reads" genome.fa
done
check <(samtools view -u "$work/sorted.bam") genome.fa.gz 6
tabix -s1 -b2 -e3 "$work/counts.cov.gz"
[ "$(tabix -l "$work/counts.cov.gz" | xargs)" = "chr1 chr2" ] || fail "tabix does not see both contigs"

# Every type of tag, at its limits, is passed over or matched as samtools reads it.
printf '>c\nAAAAACGAAAAACGAAAAAA\n' >"$work/c.fa"
python3 .ci/checks/inputs/tags.py >"$work/tags.sam"
samtools view -o "$work/tags.bam" "$work/tags.sam"
samtools view -C -T "$work/c.fa" -o "$work/tags.cram" "$work/tags.sam"
samtools view -O cram,embed_ref=1 -T "$work/c.fa" -o "$work/tags.embedded.cram" "$work/tags.sam"
for reads in "$work"/tags.*; do
  for tag in "" PS:-2147483648 PS:65536 PS:4294967295; do
    n=$(samtools view -c ${tag:+-d "$tag"} "$work/tags.bam")
    found=$(./evimeth counts "$reads" --reference "$work/c.fa" ${tag:+--read-tag "$tag"} --quiet --output - | cut -f2,5,6 | xargs)
    [ "$found" = "6 $n 0 13 0 $n" ] || fail "$reads gives $found for the tag '$tag', which $n reads have"
  done
done
