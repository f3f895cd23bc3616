"""Compares a run's annotation with bedtools, on a random gene set.

Usage: annotation.py make FOLDER, which writes the annotation files and their parts as BED;
then annotation.py check FOLDER CALLS.bed.
"""

import collections
import gzip
import random
import subprocess
import sys
from pathlib import Path

CONTIGS = ["chr1", "chr2", "chr10"]
LENGTH = 1_200_000


def write(path, rows):
    with (gzip.open if path.suffix == ".gz" else open)(path, "wt") as out:
        out.writelines("\t".join(map(str, row)) + "\n" for row in rows)


def random_intervals(rng, label, count, longest):
    starts = [(contig, rng.randrange(LENGTH)) for contig in CONTIGS for _ in range(count)]
    return [(contig, at, at + rng.randint(200, longest), f"{label}{i}") for i, (contig, at) in enumerate(starts)]


def make(folder):
    rng = random.Random(1)
    genes = [gene + (0, rng.choice("+-")) for gene in random_intervals(rng, "gene", 70, 25_000)]
    exons, gtf, gff = [], [], [["##gff-version 3"]]
    for contig, start, end, name, _, strand in genes:
        cuts = [start] + sorted(rng.sample(range(start + 1, end), 6)) + [end]
        parts = [("exon", a, b) for a, b in zip(cuts[::2], cuts[1::2])]
        exons += [(contig, a, b) for _, a, b in parts]
        for kind, a, b in [("gene", start, end)] + parts:
            # The GTF spells its contigs as Ensembl does.
            fields = ["test", kind, a + 1, b, ".", strand, "."]
            gtf.append([contig[3:], *fields, f'gene_id "id_{name}"; gene_name "{name}";'])
            gff.append([contig, *fields, f"ID=id_{name};Name={name}" if kind == "gene" else f"Parent=id_{name}"])
    write(folder / "genes.gtf.gz", gtf)
    write(folder / "genes.gff3", gff)
    write(folder / "bodies.bed", genes)
    write(folder / "exons.bed", exons)
    write(folder / "tss.bed", [(c, s, s + 1, *r) if r[-1] == "+" else (c, e - 1, e, *r) for c, s, e, *r in genes])
    write(folder / "enhancers.bed", random_intervals(rng, "enhancer", 150, 8000))
    write(folder / "cpg_islands.bed", random_intervals(rng, "island", 80, 2000))
    write(folder / "genome", [(contig, 2 * LENGTH) for contig in CONTIGS])


def check(folder, path):
    def bedtools(command):
        run = subprocess.run(["bash", "-eo", "pipefail", "-c", command], cwd=folder, check=True, stdout=subprocess.PIPE)
        hits = collections.defaultdict(list)
        for line in run.stdout.decode().splitlines():
            fields = line.split("\t")
            hits[tuple(fields[:3])].append(fields[3:])
        return hits

    header, *rows = [line.split("\t") for line in path.read_text().splitlines() if not line.startswith("##")]
    write(folder / "calls.bed", sorted((row[:3] for row in rows), key=lambda row: (row[0], int(row[1]))))
    nearest = bedtools("bedtools sort -i tss.bed | bedtools closest -a calls.bed -b - -D b -t all")
    islands = bedtools("bedtools sort -i cpg_islands.bed | bedtools closest -a calls.bed -b - -d")
    overlaps = bedtools("cat enhancers.bed cpg_islands.bed | bedtools intersect -wa -wb -a calls.bed -b -")
    features = {
        "promoter": bedtools(
            "bedtools slop -i tss.bed -g genome -s -l 2000 -r 500 | bedtools intersect -u -a calls.bed -b -"
        ),
        "exon": bedtools("bedtools intersect -u -a calls.bed -b exons.bed"),
        "intron": bedtools("bedtools intersect -u -a calls.bed -b bodies.bed"),
    }
    seen = set()
    for row in rows:
        call, place = dict(zip(header, row)), tuple(row[:3])
        strands = [hit[5] for hit in nearest[place] if (hit[3], hit[6]) == (call["gene"], call["tss_distance"])]
        assert strands and call["gene_id"] == "id_" + call["gene"], (call, nearest[place])
        assert call["feature"] == next((name for name, hits in features.items() if place in hits), "intergenic"), call
        assert sorted(call["overlaps"].split(",")) == (sorted(hit[3] for hit in overlaps[place]) or ["."]), call
        distance = int(islands[place][0][-1])
        limits = [(0, "island"), (2000, "shore"), (4000, "shelf")]
        assert call["cpg_context"] == next((name for limit, name in limits if distance <= limit), "open_sea"), call
        seen |= {call["feature"], call["cpg_context"], (strands[0], int(call["tss_distance"]) < 0)}
    assert len(seen) == 12, f"the calls should meet every feature, context, strand and side, but met only {seen}"
    print(f"{path.name}: {len(rows)} calls agree with bedtools")


if __name__ == "__main__":
    {"make": make, "check": check}[sys.argv[1]](*map(Path, sys.argv[2:]))
