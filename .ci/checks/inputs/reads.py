"""Writes a genome, overlapping bisulphite pairs in SAM, and the CpG counts that the fragments were made with."""
import collections
import pathlib
import random
import sys

READ = 60
folder = pathlib.Path(sys.argv[1])
rng = random.Random(1)
genome = {name: "".join(rng.choices("ACGT", k=5000)) for name in ("chr1", "chr2")}
counts = collections.defaultdict(lambda: [0, 0])
sam = ["@HD\tVN:1.6"] + [f"@SQ\tSN:{name}\tLN:{len(bases)}" for name, bases in genome.items()]

for number in range(3000):
    name, size, top = rng.choice(list(genome)), rng.randint(READ, 3 * READ), rng.random() < 0.5
    start = rng.randint(1, 4999 - size)
    fragment = list(genome[name][start:start + size])
    for offset, base in enumerate(fragment):
        if base == ("C" if top else "G"):
            cytosine = start + offset - (0 if top else 1)
            in_cpg = genome[name][cytosine:cytosine + 2] == "CG"
            methylated = in_cpg and rng.random() < 0.7
            if not methylated:
                fragment[offset] = "T" if top else "A"
            if in_cpg and not READ <= offset < size - READ:
                counts[name, cytosine + 1][0 if methylated else 1] += 1
    for flag, at, mate in zip((99, 147) if top else (163, 83), (0, size - READ), (size - READ, 0)):
        fields = [f"r{number}", flag, name, start + at + 1, 60, f"{READ}M", "=", start + mate + 1,
                  -size if flag & 16 else size, "".join(fragment[at:at + READ]), "I" * READ]
        sam.append("\t".join(map(str, fields)))

(folder / "genome.fa").write_text("".join(f">{name}\n{bases}\n" for name, bases in genome.items()))
(folder / "reads.sam").write_text("\n".join(sam) + "\n")
(folder / "expected.tsv").write_text(
    "".join(f"{name}\t{position}\t{m}\t{u}\n" for (name, position), (m, u) in sorted(counts.items())))
