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
