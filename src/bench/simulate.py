#!/usr/bin/env python3
"""Simulate a methylation study with known truth on the CpG layout of real data.

    simulate.py SCENARIO OUT_DIR [--seed N] [--null] [--backbone A.cov.gz B.cov.gz]

Writes one Bismark coverage file per sample, samples.csv (sample,group,file[,batch]),
truth.bed (planted regions; column 4 is the peak of treatment minus control) and
truth_sites.tsv (chrom, 1-based position, true difference, for every changed CpG).
Positions, depth and baseline methylation come from the backbone. Needs numpy and scipy.
"""
import argparse
import gzip
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.special import expit, logit, ndtri

from places import DATA, PROJECT

IMR90 = [DATA / "data" / f"chr21_imr90_r{r}.cov.gz" for r in (1, 2)]


@dataclass(frozen=True)
class Scenario:
    replicates: int          # per group
    depth: float             # mean reads per CpG
    regional_sd: float = 0   # median between-sample sd of ~1 kb stretches, logit scale
    site_sd: float = 0       # between-sample sd of single CpGs, logit scale
    read_rho: float = 0      # latent correlation of nearby CpGs on one read
    batch: bool = False      # a batch effect, 5:1 confounded with group


SCENARIOS = {
    "pair": Scenario(1, 30),
    "pair-reads": Scenario(1, 30, read_rho=0.5),
    "rep2": Scenario(2, 10, 0.2, 0.15, 0.5),
    "rep3": Scenario(3, 15, 0.25, 0.2, 0.5),
    "rep3-noisy": Scenario(3, 30, 0.4, 0.8, 0.5),
    "rep6-batch": Scenario(6, 10, 0.25, 0.2, 0.5, batch=True),
}


def read_backbone(paths):
    """Chromosome, positions, relative depth and baseline level of the CpGs in both files."""
    a, b = (np.loadtxt(p, usecols=(1, 4, 5), dtype=np.int64) for p in paths)
    with gzip.open(paths[0], "rt") as f:
        chrom = f.readline().split()[0]
    pos, i, j = np.intersect1d(a[:, 0], b[:, 0], return_indices=True)
    meth = a[i, 1] + b[j, 1]
    depth = meth + a[i, 2] + b[j, 2]
    nearby = np.convolve(meth, np.ones(7), "same") / np.convolve(depth, np.ones(7), "same")
    level = np.clip((meth + 10 * nearby) / (depth + 10), 0.01, 0.99)
    return chrom, pos, np.minimum(depth / depth.mean(), 5), level


def default_backbone():
    """That of IMR90, or without the public data one that evimeth simulates."""
    if all(path.exists() for path in IMR90):
        return read_backbone(IMR90)
    print(f"{IMR90[0]} is absent, so the positions and levels are simulated too", file=sys.stderr)
    with tempfile.TemporaryDirectory() as out:
        subprocess.run([PROJECT / "evimeth", "simulate", "--output", out, "--replicates", "1,1", "--contigs", "1",
                        "--sites", "300000", "--null"], check=True, stdout=subprocess.DEVNULL)
        return read_backbone([f"{out}/{group}_1.cov.gz" for group in ("control", "treatment")])


def smooth_noise(rng, pos, length, columns):
    """Unit-variance Gaussian fields whose correlation decays as exp(-distance / length)."""
    rho = np.exp(-np.diff(pos) / length)
    field = rng.standard_normal((len(pos), columns))
    field[1:] *= np.sqrt(1 - rho**2)[:, None]
    for i, r in enumerate(rho):
        field[i + 1] += r * field[i]
    return field


def plant(rng, pos, level, count):
    """Disjoint regions of 5-60 CpGs with no gap over 500 bp, flat or tapered, peak 0.1-0.5."""
    shift, taken, regions = np.zeros(len(pos)), np.zeros(len(pos), bool), []
    while len(regions) < count:
        size = int(np.exp(rng.uniform(np.log(5), np.log(61))))
        start = int(rng.integers(0, len(pos) - size))
        span = slice(start, start + size)
        if taken[span].any() or np.diff(pos[span]).max() > 500:
            continue
        peak, mean = rng.uniform(0.1, 0.5), level[span].mean()
        sign = -1 if mean > 1 - peak else 1 if mean < peak else rng.choice((-1, 1))
        taper = (1 - np.abs(np.linspace(-0.7, 0.7, size)) ** 3) ** 2 if rng.random() < 0.5 else 1
        shift[span] = np.clip(level[span] + sign * peak * taper, 0.005, 0.995) - level[span]
        taken[max(0, start - 80):start + size + 20] = True
        regions.append((start, start + size, sign * peak))
    return shift, sorted(regions)


def draw_reads(rng, pos, theta, depth, read_rho):
    """Methylated counts: binomial at each CpG, correlated between CpGs that share reads."""
    if read_rho == 0:
        return rng.binomial(depth, theta)
    rho = np.r_[0, np.clip(1 - np.diff(pos) / 150, 0, 1)] * read_rho
    cut, slots = ndtri(theta), np.arange(depth.max())
    latent, meth = np.zeros((depth.shape[1], len(slots))), np.zeros_like(depth)
    for i, r in enumerate(rho):
        n = depth[i].max()
        latent[:, n:] = np.nan
        old, new = latent[:, :n], rng.standard_normal((depth.shape[1], n))
        old[:] = np.where(np.isnan(old), new, r * old + np.sqrt(1 - r * r) * new)
        meth[i] = ((old < cut[i, :, None]) & (slots[:n] < depth[i, :, None])).sum(1)
    return meth


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("scenario", choices=SCENARIOS)
    parser.add_argument("out", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--null", action="store_true", help="plant nothing")
    parser.add_argument("--backbone", nargs=2)
    args = parser.parse_args()
    s, rng = SCENARIOS[args.scenario], np.random.default_rng(args.seed)
    chrom, pos, relative_depth, level = read_backbone(args.backbone) if args.backbone else default_backbone()
    n = 2 * s.replicates
    treated = np.arange(n) >= s.replicates

    shift, regions = plant(rng, pos, level, 0 if args.null else len(pos) // 500)
    eta = logit(level[:, None] + shift[:, None] * treated)
    batch = treated.copy()
    if s.batch:
        batch[[0, -1]] = ~batch[[0, -1]]
        batch_shift, _ = plant(rng, pos, level, len(pos) // 500)
        eta += (logit(level + batch_shift) - logit(level))[:, None] * batch
    if s.regional_sd:
        local_sd = s.regional_sd * np.exp(0.6 * smooth_noise(rng, pos, 3000, 1))
        eta += local_sd * smooth_noise(rng, pos, 1000, n) + s.site_sd * rng.standard_normal(eta.shape)
    library = rng.uniform(0.75, 1.25, n)
    depth = rng.poisson(s.depth * relative_depth[:, None] * library * rng.gamma(10, 0.1, eta.shape))
    meth = draw_reads(rng, pos, expit(eta), depth, s.read_rho)

    args.out.mkdir(parents=True, exist_ok=True)
    sheet = ["sample,group,file" + (",batch" if s.batch else "")]
    for j in range(n):
        group = "treatment" if treated[j] else "control"
        name = f"{group}{j % s.replicates + 1}"
        sheet.append(f"{name},{group},{name}.cov.gz" + (f",{'AB'[int(batch[j])]}" if s.batch else ""))
        rows = zip(pos.tolist(), meth[:, j].tolist(), depth[:, j].tolist())
        with gzip.open(args.out / f"{name}.cov.gz", "wt", 1) as f:
            f.write("".join(f"{chrom}\t{p}\t{p}\t{100 * x / m:.6g}\t{x}\t{m - x}\n" for p, x, m in rows if m))
    (args.out / "samples.csv").write_text("\n".join(sheet) + "\n")
    (args.out / "truth.bed").write_text(
        "".join(f"{chrom}\t{pos[a] - 1}\t{pos[b - 1]}\t{peak:.3f}\n" for a, b, peak in regions))
    (args.out / "truth_sites.tsv").write_text(
        "".join(f"{chrom}\t{pos[i]}\t{shift[i]:.4f}\n" for i in np.flatnonzero(shift)))
    np.save(args.out / "positions.npy", pos)


if __name__ == "__main__":
    main()
