#!/usr/bin/env python3
"""Make the inputs of alignments.sh.

    make_alignments.py FOLDER [SCALE]

Writes genome.fa; short.bam and short.cram, sorted 2 x 100 bisulphite pairs without call tags; and long.bam, sorted
15 kb nanopore reads with indels and 5mC and 5hmC calls at each CpG. SCALE 1 is 20 Mb, 4 million short reads and
40,000 long ones. Needs numpy and samtools.
"""
import subprocess
import sys
from pathlib import Path

import numpy as np

folder = Path(sys.argv[1])
scale = float(sys.argv[2]) if len(sys.argv) > 2 else 1
size = int(20e6 * scale)
rng = np.random.default_rng(1)
A, C, G, T = BASES = np.frombuffer(b"ACGT", np.uint8)
HEADER = f"@HD\tVN:1.6\tSO:coordinate\n@SQ\tSN:chr1\tLN:{size}\n".encode()


def make_genome():
    """Random bases with a mammal's shortage of CpG."""
    bases = rng.choice(BASES, size, p=[0.29, 0.21, 0.21, 0.29])
    cpg = np.flatnonzero((bases[:-1] == C) & (bases[1:] == G))
    bases[cpg[rng.random(len(cpg)) < 0.77]] = T
    lines = (bases[at : at + 60].tobytes() for at in range(0, size, 60))
    (folder / "genome.fa").write_bytes(b">chr1\n" + b"\n".join(lines) + b"\n")
    return bases


def converted(genome, bottom):
    """One molecule of a strand, with three CpGs in four methylated."""
    is_cpg = (genome == G) & (np.roll(genome, 1) == C) if bottom else (genome == C) & (np.roll(genome, -1) == G)
    lost = (genome == (G if bottom else C)) & ~(is_cpg & (rng.random(size) < 0.75))
    return np.where(lost, A if bottom else T, genome).tobytes()


def short_reads(genome):
    molecules = [converted(genome, bottom) for bottom in (False, True, False, True)]
    qualities = rng.choice(np.frombuffer(b"#,:F", np.uint8), 1 << 22, p=[0.01, 0.04, 0.05, 0.9]).tobytes()
    pairs = size // 10
    left = rng.integers(0, size - 500, pairs)
    starts = np.concatenate([left, left + rng.integers(20, 250, pairs)])
    order = np.argsort(starts, kind="stable").tolist()
    starts = starts.tolist()
    for read in order:
        pair, right = read % pairs, read >= pairs
        start, mate = starts[read], starts[(read + pairs) % (2 * pairs)]
        flag = ((99, 147), (163, 83))[pair % 2][right]
        length = (abs(mate - start) + 100) * (-1 if right else 1)
        at = read * 101 % (len(qualities) - 100)
        yield b"r%d\t%d\tchr1\t%d\t60\t100M\t=\t%d\t%d\t%s\t%s\tYD:Z:%c\n" % (
            pair, flag, start + 1, mate + 1, length, molecules[pair % 4][start : start + 100],
            qualities[at : at + 100], b"fr"[pair % 2],
        )


def long_reads(genome):
    """Each read has an insertion or a deletion about every 50 bases."""
    for number, start in enumerate(np.sort(rng.integers(0, size - 20000, size // 500))):
        matches = rng.integers(10, 91, 300)
        inserted = rng.random(300) < 0.5
        ends = np.cumsum(matches + ~inserted)
        copies = np.ones(ends[-1], int)
        copies[ends - 1] = np.where(inserted, 2, 0)
        bases = np.repeat(genome[start : start + ends[-1]], copies)
        cigar = b"".join(b"%dM1%c" % pair for pair in zip(matches.tolist(), np.where(inserted, 73, 68).tolist()))
        reverse = number % 2
        read, cytosine, guanine = (bases[::-1], G, C) if reverse else (bases, C, G)
        cytosines = np.flatnonzero(read[:-1] == cytosine)
        listed = np.flatnonzero(read[cytosines + 1] == guanine)
        skips = ",".join(map(str, (np.diff(listed, prepend=-1) - 1).tolist())).encode()
        methylated = np.where(rng.random(len(listed)) < 0.75, 245, 20) - rng.integers(0, 20, len(listed))
        likelihoods = ",".join(map(str, rng.integers(0, 10, len(listed)).tolist() + methylated.tolist())).encode()
        yield b"n%d\t%d\tchr1\t%d\t60\t%s\t*\t0\t0\t%s\t%s\tMM:Z:C+h?,%s;C+m?,%s;\tML:B:C,%s\n" % (
            number, 16 * reverse, start + 1, cigar, bases.tobytes(),
            rng.integers(40, 75, len(bases), np.uint8).tobytes(), skips, skips, likelihoods,
        )


def write(name, records):
    with subprocess.Popen(["samtools", "view", "-b", "-o", folder / name, "-"], stdin=subprocess.PIPE) as samtools:
        samtools.stdin.write(HEADER)
        samtools.stdin.writelines(records)
    if samtools.returncode:
        sys.exit(f"samtools could not write {name}")


folder.mkdir(parents=True, exist_ok=True)
sequence = make_genome()
write("short.bam", short_reads(sequence))
write("long.bam", long_reads(sequence))
subprocess.run(
    ["samtools", "view", "-C", "-T", folder / "genome.fa", "-o", folder / "short.cram", folder / "short.bam"], check=True
)
