#!/usr/bin/env python3
"""Holds the recall that evimeth power predicts from small pilots against what real splits of the whole cohort find.

    power.py PATH_TO_EVIMETH WORK_FOLDER [--first-seed 0] [--pilots 6] [--splits 60] [--runs 20] [--share 0.04] [--only klein]

The real splits are planted here, and kept in the folder with their scores. Exits 1 when a prediction is over 0.10 off,
among the differences that are really found between 20% and 90% of the time.
"""
import argparse
import csv
import json
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

import studies
from caller import Caller
from resample import load, write_samples
from sweep import COHORTS, groups, people

REGION_SITES = 20
# By cohort and size of a group, differences that are found about 20% to 90% of the time.
GRIDS = {"cohort37": {3: (0.1, 0.2), 6: (0.05, 0.1), 12: (0.03, 0.05)}, "klein": {3: (0.15, 0.2), 6: (0.07, 0.1)}}
# The groups of the pilots, in turn.
PILOTS = ((4,), (3, 3), (5,), (2, 2), (6,), (3, 2))


def plant(rng, counts, treated, delta, share):
    """Flips reads in runs of 20 sites that half of the samples cover, with no gap over 1 kb."""
    covered = np.flatnonzero((counts.depth > 0).mean(1) >= 0.5)
    broken = (np.diff(counts.pos[covered]) > 1000) | (counts.chrom[covered][1:] != counts.chrom[covered][:-1])
    run = np.r_[0, np.cumsum(broken)]
    starts = np.flatnonzero(run[:1 - REGION_SITES] == run[REGION_SITES - 1:])
    region, wanted = np.full(len(counts.pos), -1), round(share * len(covered) / REGION_SITES)
    for start in rng.permutation(starts):
        first, after = covered[start], covered[start + REGION_SITES - 1] + 1
        if region.max() + 1 < wanted and (region[max(0, first - 20):after + 20] < 0).all():
            level = counts.meth[first:after].sum() / counts.depth[first:after].sum()
            x, m = counts.meth[first:after, treated], counts.depth[first:after, treated]
            up = level < delta or (level < 1 - delta and rng.random() < 0.5)
            counts.meth[first:after, treated] = x + rng.binomial(m - x, delta / (1 - level)) if up else x - rng.binomial(x, delta / level)
            region[first:after] = region.max() + 1
    return region


def real_recall(launcher, cohort, name, args):
    """By size and difference, the mean recall of regions."""
    def split(size, delta):
        def draw(rng, *_):
            study, dose = groups(people(rng, [cohort], 2 * size), size)
            return replace(study, region=plant(rng, study.counts, dose > 0, delta, args.share))
        return draw, args.splits
    kept = args.work / f"{name}_{args.first_seed}_{args.splits}_{args.share}"
    if not (kept / "recall.json").exists():
        stems = studies.draw_all(kept, args.first_seed, {f"{n} {d}": split(n, d) for n in GRIDS[name] for d in GRIDS[name][n]})
        scores = studies.run(Path(launcher).resolve().parent / "target" / "evimeth-cli.jar", stems)
        (kept / "recall.json").write_text(json.dumps({kind: np.mean([s["region"][1] for s in own]) for kind, own in scores.items()}))
    return list(json.loads((kept / "recall.json").read_text()).values())


def predicted_recall(caller, cohort, name, seed, args):
    sizes, out = PILOTS[seed % len(PILOTS)], args.work / "pilot"
    write_samples(people(np.random.default_rng([seed, 24]), [cohort], sum(sizes)), np.arange(sum(sizes)) >= sizes[0], out)
    recalls = []
    for size, deltas in GRIDS[name].items():
        caller.run("power", out / "samples.csv", out / "o", "--replicates", size, "--delta", ",".join(map(str, deltas)), "--seed", seed,
                   "--changed-share", args.share, "--runs", args.runs, "--depth", cohort.depth[cohort.depth > 0].mean())
        with open(out / "o.power.tsv") as table:
            recalls += [float(row["region_recall"]) for row in csv.DictReader(table, delimiter="\t")]
    return "+".join(map(str, sizes)), recalls


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("launcher")
    parser.add_argument("work", type=Path)
    for flag, usual in {"--first-seed": 0, "--pilots": 6, "--splits": 60, "--runs": 20, "--share": 0.04, "--only": ""}.items():
        parser.add_argument(flag, type=type(usual), default=usual)
    args = parser.parse_args()
    caller, errors = Caller(args.launcher), []
    for name in (name for name in GRIDS if args.only in name):
        cohort = load(COHORTS / name)
        real = np.array(real_recall(args.launcher, cohort, name, args))
        judged = (real >= 0.2) & (real <= 0.9)
        print(f"{name:10}", *(f"{n}:{d}".ljust(7) for n in GRIDS[name] for d in GRIDS[name][n]))
        print(f"{'real':10}", *(f"{recall:<7.2f}" for recall in real))
        for seed in range(args.first_seed, args.first_seed + args.pilots):
            label, predicted = predicted_recall(caller, cohort, name, seed, args)
            missed = judged & (abs(predicted - real) > 0.1)
            print(f"pilot {label:4}", *(f"{recall:.2f}{' *'[int(miss)]:3}" for recall, miss in zip(predicted, missed)), flush=True)
            errors.extend((predicted - real)[judged])
    within = np.abs(errors) <= 0.1
    print(f"{within.sum()} of {len(errors)} within 0.10; mean error {np.mean(errors):+.3f}, mean absolute {np.abs(errors).mean():.3f}")
    sys.exit(0 if within.all() else 1)


if __name__ == "__main__":
    main()
