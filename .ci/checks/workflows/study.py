"""Rewrites a simulated study of 3 v 4 as one that is hard on a workflow.

Usage: study.py SIMULATED FOLDER ENGINE

It has a BAM file of two samples, lanes, a format that cannot be detected, equal file names, and shell syntax in every name
and path.
Written to FOLDER: call.args, the arguments of the direct call, and inputs.json, the same for the engine.
"""
import csv
import gzip
import json
import shutil
import subprocess
import sys
from pathlib import Path

simulated, folder, engine = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
SHELL = "it's $(touch $CANARY) `touch $CANARY`; a&b *"
# Toil pastes an input that is a single string between double quotes in Python, so only lists can hold these.
QUOTES = '"q" \\n'
home = folder / SHELL
home.mkdir(parents=True)
sheet = list(csv.DictReader(open(simulated / "samples.csv")))


def read(row):
    """A sample's sites: contig, 1-based position, methylated, unmethylated."""
    with gzip.open(simulated / row["file"], "rt") as lines:
        return [(f[0], int(f[1]), int(f[4]), int(f[5])) for f in map(str.split, lines)]


def write(name, lines):
    path = home / name
    path.parent.mkdir(exist_ok=True)
    path.write_text("".join(line + "\n" for line in lines))
    return path


def coverage(name, sites):
    return write(name, (f"{c}\t{p}\t{p}\t{100 * m / (m + u)}\t{m}\t{u}" for c, p, m, u in sites if m + u))


def alignments(name, haplotypes):
    """One Bismark read of one base for each count, tagged with its haplotype's number."""
    header = [f"@SQ\tSN:{contig}\tLN:{len(bases)}" for contig, bases in genome.items()]
    calls = ((c, p, call, h) for h, sites in enumerate(haplotypes, 1) for c, p, m, u in sites for call in "Z" * m + "z" * u)
    reads = [
        f"r{i}\t0\t{c}\t{p}\t40\t1M\t*\t0\t0\t{'C' if call == 'Z' else 'T'}\tI\tXM:Z:{call}\tXR:Z:CT\tXG:Z:CT\tHP:i:{h}"
        for i, (c, p, call, h) in enumerate(calls)
    ]
    path = write(name, [])
    with open(path, "wb") as bam:
        subprocess.run(["samtools", "view", "-b", "-"], input="\n".join(header + reads).encode(), stdout=bam, check=True)
    return path


counts = [read(row) for row in sheet]
# The reference has the contigs in an order of its own, which shows whether fit was given it.
genome = {contig: bytearray() for contig in ("chr2", "chr10", "chr1")}
for contig, position, _, _ in (site for sites in counts for site in sites):
    genome[contig].extend(b"A" * (position + 100 - len(genome[contig])))
    genome[contig][position - 1 : position + 1] = b"CG"
reference = write("the genome.fa", (f">{contig}\n{bases.decode()}" for contig, bases in genome.items()))
subprocess.run(["samtools", "faidx", reference], check=True)

# Toil puts all of a task's inputs in one folder, so there the lanes of one sample need different names.
second_lane = "lane 2/reads.cov" if engine == "nextflow" else "lane 2/more reads.cov"
bam = alignments(f"{QUOTES}/it's (a) {QUOTES}.bam", [counts[1], counts[6]])
files = [
    [coverage("a/same name.cov", counts[0])],
    [bam],
    [
        coverage("lane 1/reads.cov", [(c, p, m // 2, u // 2) for c, p, m, u in counts[2]]),
        coverage(second_lane, [(c, p, m - m // 2, u - u // 2) for c, p, m, u in counts[2]]),
    ],
    [coverage("b/same name.cov", counts[3])],
    [write("-zero.txt", ["chr\tpos\tN\tX"] + [f"{c}\t{p - 1}\t{m + u}\t{m}" for c, p, m, u in counts[4]])],
    # Outside that folder, the engine's own escaping is enough.
    [Path(shutil.move(coverage("it's `x` (1) & \"2\";.cov", counts[5]), folder))],
    [bam],
]
names = [f"z {SHELL}", f"{QUOTES}, too", "a b", "a_b", "-é @x", "${CANARY}", "other haplotype"]
formats = ["NA", "NA", "NA", "NA", "dss-zero", "bismark-cov", "NA"]
read_tags = ["NA", "HP:1", "NA", "NA", "NA", "NA", "HP:2"]
control, treatment, covariate = f"wild {SHELL}", "-k.o. $CANARY", f"batch {SHELL}"
groups = [control if row["group"] == "control" else treatment for row in sheet]
batches = [f"{row['batch']} {QUOTES}" for row in sheet]
exclusion = write("no go.bed", ["chr2\t0\t20000"])
mask = write("a mask.bed", ["chr10\t0\t9000"])
regions = Path(shutil.copy(simulated / "truth.bed", home / "given regions.bed"))
annotations = [shutil.copy(simulated / "genes.gtf", home), shutil.copy(simulated / "islands.bed", home / "CpG's isles.bed")]

# The second lane comes last, away from the first.
rows = [(sample, lanes[0]) for sample, lanes in enumerate(files)] + [(2, files[2][1])]
with open(folder / "the sheet.csv", "w", encoding="utf-8-sig", newline="") as out:
    out.write("# A comment\r\n")
    table = csv.writer(out)
    table.writerow(["Sample", "group", "file", "format", "read_tag", covariate])
    table.writerows([names[i], groups[i], path.relative_to(folder), formats[i], read_tags[i], batches[i]] for i, path in rows)

options = {"control": control, "treatment": treatment, "reference": reference, "regions": regions}
arguments = [f"--{name}={value}" for name, value in options.items()] + [f"--annotate={path}" for path in annotations]
arguments += [f"--samples={folder}/the sheet.csv", f"--covariate={covariate}", f"--exclude={exclusion}"]
arguments += [f"--exclude={mask}", "--min-mapq=20", "--min-depth=2", "--fdr=0.1", "--hub=hg38"]
(folder / "call.args").write_text("\n".join(arguments) + "\n")

if engine == "nextflow":
    inputs = options | {
        "input": folder / "the sheet.csv",
        "covariates": [covariate],
        "exclude": [exclusion, mask],
        "annotate": annotations,
        "min_mapq": 20,
        "min_depth": 2,
        "fdr": 0.1,
        "hub": "hg38",
        "shards": 3,
    }
else:
    inputs = options | {
        "samples": names,
        "groups": groups,
        "files": files,
        "formats": formats,
        "read_tags": read_tags,
        "covariates": [covariate],
        "covariate_values": [[batch] for batch in batches],
        "reference_index": shutil.move(f"{reference}.fai", folder / "index.fai"),
        "exclusions": [exclusion],
        "option_files": [mask],
        "annotations": annotations,
        "read_options": ["--min-mapq=20"],
        "test_options": ["--min-depth=2", "--fdr=0.1", f"--exclude={mask.name}"],
        "output_options": ["--hub=hg38", f"--reference={reference}"],
        "shards": 3,
        "threads": 1,
    }
    inputs = {f"evimeth.{name}": value for name, value in inputs.items()}
(folder / "inputs.json").write_text(json.dumps(inputs, default=str))
